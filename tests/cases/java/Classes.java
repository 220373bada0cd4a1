// expect Classes.testedCast verified
// expect Classes.untestedCast violated cast
// expect Classes.siblingsDiffer verified
// expect Classes.subclassIsBoth violated postcondition
// expect Classes.interfaceCutsAcross violated postcondition
// expect Classes.newIsExact verified
// expect Classes.nullIsNoInstance verified
// expect Classes.arrayIsAnObject violated postcondition
// expect Classes.arrayCast unproved|unsupported
// expect Classes.elementHasItsType verified
// expect Classes.libraryInterface unproved

interface Pet {
}

class Animal {
}

class Cat extends Animal implements Pet {
}

class Wolf extends Animal {
}

class Classes {
    public static Cat testedCast(Animal animal) /*: ensures "True" */ {
        return animal instanceof Cat ? (Cat) animal : null;
    }

    // Bug: it may be a wolf.
    public static Cat untestedCast(Animal animal) /*: ensures "True" */ {
        return (Cat) animal;
    }

    public static boolean siblingsDiffer(Animal animal) /*: ensures "~result" */ {
        return animal instanceof Cat && animal instanceof Wolf;
    }

    // Bug: a cat is an animal.
    public static boolean subclassIsBoth(Object thing) /*: ensures "~result" */ {
        return thing instanceof Cat && thing instanceof Animal;
    }

    // Bug: neither extends the other, but a cat is both.
    public static boolean interfaceCutsAcross(Animal animal) /*: ensures "~result" */ {
        return animal instanceof Pet;
    }

    public static boolean newIsExact() /*: ensures "result" */ {
        Object animal = new Animal();
        Object cat = new Cat();
        return !(animal instanceof Cat) && cat instanceof Pet;
    }

    public static boolean nullIsNoInstance() /*: ensures "~result" */ {
        Object nothing = null;
        return (Cat) nothing instanceof Animal;
    }

    // Bug: an Object may be an array.
    public static boolean arrayIsAnObject(Object thing, int[] array)
    /*: requires "thing ~= null" ensures "~result" */
    {
        return thing == array;
    }

    // Bug: not every array is one of cats.
    public static Cat[] arrayCast(Animal[] animals) /*: ensures "True" */ {
        return (Cat[]) animals;
    }

    public static Pet elementHasItsType(Cat[] cats)
    /*: requires "cats ~= null & cats..Array.length > 0" */
    {
        Object first = cats[0];
        return (Pet) first;
    }

    // Bug: the library has classes that are both.
    public static boolean libraryInterface(Object thing) /*: ensures "~result" */ {
        return thing instanceof Runnable && thing instanceof Comparable;
    }
}
