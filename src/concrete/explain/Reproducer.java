// Written by Bohne. Compile it with your sources and run it: it builds the heap of a
// counterexample, calls your method, and exits with 1 if the failure shows and with 0 if not.
// Library classes go by their full names here, so that none of yours can hide them.

public class Reproducer {
    static boolean run() throws java.lang.Exception {
        return false; // the run
    }

    public static void main(java.lang.String[] arguments) {
        int status;
        try {
            status = run() ? 1 : 0;
        } catch (java.lang.Exception | java.lang.LinkageError problem) {
            problem.printStackTrace();
            status = 2;
        }
        java.lang.System.exit(status);
    }

    // Building the heap. Numbers are Longs here, whatever their type in the program.

    static final java.lang.ClassLoader LOADER = Reproducer.class.getClassLoader();
    static final Object NULL = null;

    static {
        LOADER.setDefaultAssertionStatus(true);
    }

    /** Null, the objects that were created or found, and stand-ins for unallocated ones. */
    static final java.util.List<Object> universe = new java.util.ArrayList<>();

    /** Where quantifiers over integers are evaluated: each number that was seen, and next to it. */
    static final java.util.Set<Object> numbers = new java.util.LinkedHashSet<>();

    /** The values of fields at objects that do not have them, which formulas can read. */
    static final java.util.Map<java.lang.reflect.Field, java.util.Map<Object, Object>> elsewhere =
            new java.util.HashMap<>();

    record Unallocated(java.lang.Class<?> type) {}

    static java.lang.Class<?> type(java.lang.String name) {
        if (name.endsWith("[]")) {
            return type(name.substring(0, name.length() - 2)).arrayType();
        }
        for (java.lang.Class<?> primitive : new java.lang.Class<?>[] {
                 boolean.class, byte.class, short.class, char.class, int.class, long.class,
                 float.class, double.class}) {
            if (primitive.getName().equals(name)) {
                return primitive;
            }
        }
        // javac puts a number before the name of a local class.
        for (java.lang.String spelling : new java.lang.String[] {
                 name, name.replaceFirst("\\$(?=[^$]*$)", "\\$1")}) {
            try {
                return java.lang.Class.forName(spelling, false, LOADER);
            } catch (java.lang.ClassNotFoundException missing) {
                continue;
            }
        }
        throw new java.lang.IllegalStateException("compile this with the class " + name);
    }

    static sun.misc.Unsafe unsafe() throws java.lang.Exception {
        java.lang.reflect.Field field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        return (sun.misc.Unsafe) field.get(null);
    }

    /** The number is an array's length, a box's value or an enum constant's ordinal. */
    static Object create(java.lang.String name, long number) throws java.lang.Exception {
        java.lang.Class<?> type = type(name);
        java.lang.Class<?> unboxed = java.lang.invoke.MethodType.methodType(type).unwrap().returnType();
        Object object;
        if (type.isArray()) {
            object = java.lang.reflect.Array.newInstance(type.getComponentType(), (int) number);
        } else if (type.isEnum()) {
            object = type.getEnumConstants()[(int) number];
        } else if (unboxed.isPrimitive()) {
            object = type.getConstructor(unboxed).newInstance(toJava(unboxed, number));
        } else if (type.isAssignableFrom(java.lang.String.class) && type != Object.class) {
            object = "text" + universe.size();
        } else {
            object = unsafe().allocateInstance(type);
        }
        universe.add(object);
        return object;
    }

    static Object unallocated(java.lang.String name) {
        Object standIn = new Unallocated(type(name));
        universe.add(standIn);
        return standIn;
    }

    static Object toJava(java.lang.Class<?> type, Object value) {
        if (!type.isPrimitive() || !(value instanceof java.lang.Long)) {
            return value;
        }
        long number = (java.lang.Long) value;
        return switch (type.getName()) {
            case "boolean" -> (Object) (number != 0);
            case "byte" -> (Object) (byte) number;
            case "short" -> (Object) (short) number;
            case "char" -> (Object) (char) number;
            case "int" -> (Object) (int) number;
            case "float" -> (Object) (float) java.lang.Double.longBitsToDouble(rank(number));
            case "double" -> (Object) java.lang.Double.longBitsToDouble(rank(number));
            default -> value;
        };
    }

    /** Takes the bits of a double to the integer that stands for it in a formula, and back. */
    static long rank(long bits) {
        return bits < 0 ? bits ^ java.lang.Long.MAX_VALUE : bits;
    }

    static long real(double number) {
        return rank(java.lang.Double.doubleToLongBits(number));
    }

    static Object fromJava(java.lang.Class<?> type, Object value) {
        if (!type.isPrimitive() || value == null || value instanceof java.lang.Boolean) {
            return value;
        }
        if (type == float.class || type == double.class) {
            return real(((java.lang.Number) value).doubleValue());
        }
        return consider(value instanceof java.lang.Character letter
                ? letter.charValue() : ((java.lang.Number) value).longValue());
    }

    static long consider(long number) {
        numbers.addAll(java.util.List.of(number, number - 1, number + 1));
        return number;
    }

    static java.lang.reflect.Field field(java.lang.String owner, java.lang.String name) {
        try {
            java.lang.reflect.Field field = type(owner).getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (java.lang.NoSuchFieldException missing) {
            throw new java.lang.IllegalStateException(owner + " has no field " + name);
        }
    }

    static boolean isStatic(java.lang.reflect.Field field) {
        return java.lang.reflect.Modifier.isStatic(field.getModifiers());
    }

    static final java.util.Set<java.lang.Class<?>> loaded = new java.util.LinkedHashSet<>();

    static void load(java.lang.Class<?> type) throws java.lang.Exception {
        loaded.add(java.lang.Class.forName(type.getName(), true, LOADER));
    }

    static void put(Object object, java.lang.String owner, java.lang.String name, Object value)
            throws java.lang.Exception {
        java.lang.reflect.Field field = field(owner, name);
        if (isStatic(field)) {
            load(field.getDeclaringClass());
            putStatic(field, toJava(field.getType(), value));
        } else if (field.getDeclaringClass().isInstance(object)) {
            field.set(object, toJava(field.getType(), value));
        } else {
            elsewhere.computeIfAbsent(field, key -> new java.util.IdentityHashMap<>())
                    .put(object, value);
        }
    }

    /** Reflection refuses to write a static final field. */
    @java.lang.SuppressWarnings({"deprecation", "removal"})
    static void putStatic(java.lang.reflect.Field field, Object value) throws java.lang.Exception {
        if (!java.lang.reflect.Modifier.isFinal(field.getModifiers())) {
            field.set(null, value);
            return;
        }
        Object base = unsafe().staticFieldBase(field);
        long offset = unsafe().staticFieldOffset(field);
        switch (field.getType().getName()) {
            case "boolean" -> unsafe().putBoolean(base, offset, (java.lang.Boolean) value);
            case "byte" -> unsafe().putByte(base, offset, (java.lang.Byte) value);
            case "short" -> unsafe().putShort(base, offset, (java.lang.Short) value);
            case "char" -> unsafe().putChar(base, offset, (java.lang.Character) value);
            case "int" -> unsafe().putInt(base, offset, (java.lang.Integer) value);
            case "long" -> unsafe().putLong(base, offset, (java.lang.Long) value);
            default -> unsafe().putObject(base, offset, field.getType().cast(value));
        }
    }

    static void putSlot(Object array, int index, Object value) {
        java.lang.reflect.Array.set(array, index, toJava(array.getClass().getComponentType(), value));
    }

    // Calling the method, between two snapshots.

    static final java.util.Map<java.lang.String, Object> variables = new java.util.HashMap<>();
    static final java.util.List<Object> arguments = new java.util.ArrayList<>();
    static final java.util.List<java.lang.String> argumentTypes = new java.util.ArrayList<>();
    static java.lang.Throwable thrown;
    static Snapshot old;
    static Snapshot now;

    static void receiver(Object object) {
        variables.put("this", object);
    }

    static void argument(java.lang.String name, java.lang.String type, Object value) {
        variables.put(name, fromJava(type(type), value));
        arguments.add(value);
        argumentTypes.add(type);
    }

    static Object variable(java.lang.String name) {
        return variables.get(name);
    }

    /** The overload whose parameter types agree most; Bohne erases some types further than javac. */
    static java.lang.reflect.Executable find(java.lang.Class<?> owner, java.lang.String name) {
        java.lang.reflect.Executable best = null;
        int mostAgreeing = -1;
        boolean isConstructor = name.equals("<init>");
        for (java.lang.reflect.Executable candidate :
                isConstructor ? owner.getDeclaredConstructors() : owner.getDeclaredMethods()) {
            if (candidate.getParameterCount() != arguments.size() || candidate.isSynthetic()
                    || !(isConstructor || candidate.getName().equals(name))) {
                continue;
            }
            int agreeing = 0;
            for (int i = 0; i < arguments.size(); i++) {
                agreeing += candidate.getParameterTypes()[i] == type(argumentTypes.get(i)) ? 1 : 0;
            }
            if (agreeing > mostAgreeing) {
                best = candidate;
                mostAgreeing = agreeing;
            }
        }
        return java.util.Objects.requireNonNull(best, owner.getName() + " has no such " + name);
    }

    static void invoke(java.lang.reflect.Executable target) throws java.lang.Exception {
        Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = toJava(target.getParameterTypes()[i], arguments.get(i));
        }
        target.setAccessible(true);
        if (target instanceof java.lang.reflect.Method method) {
            Object result = method.invoke(variable("this"), values);
            variables.put("result", fromJava(method.getReturnType(), result));
            if (!method.getReturnType().isPrimitive()) {
                discover(result);
            }
        } else {
            receiver(((java.lang.reflect.Constructor<?>) target).newInstance(values));
            discover(variable("this"));
            old.objects.put(variable("this"), java.util.Map.of());
        }
    }

    static void call(java.lang.String owner, java.lang.String name) throws java.lang.Exception {
        boolean isInitialiser = name.equals("<clinit>");
        if (!isInitialiser) {
            load(type(owner));
        }
        universe.add(0, null);
        consider(0);
        old = new Snapshot(false);
        try {
            if (isInitialiser) {
                load(type(owner));
            } else {
                invoke(find(type(owner), name));
            }
        } catch (java.lang.reflect.InvocationTargetException
                 | java.lang.ExceptionInInitializerError wrapper) {
            thrown = wrapper.getCause();
        }
        now = new Snapshot(true);
    }

    static void discover(Object object) {
        if (universe.stream().noneMatch(known -> known == object)) {
            universe.add(object);
        }
    }

    static Object zero(java.lang.Class<?> type) {
        return type == boolean.class ? (Object) false : type.isPrimitive() ? (Object) 0L : null;
    }

    /** The fields and slots of all objects at one time. */
    static final class Snapshot {
        final java.util.Map<Object, java.util.Map<Object, Object>> objects =
                new java.util.IdentityHashMap<>();
        final java.util.Map<Object, Object> statics = new java.util.HashMap<>();
        final boolean discovers;

        Snapshot(boolean discovers) throws java.lang.Exception {
            this.discovers = discovers;
            for (java.lang.Class<?> type : loaded) {
                copyFields(type, null, statics);
            }
            for (int i = 0; i < universe.size(); i++) {
                Object object = universe.get(i);
                if (!(object instanceof Unallocated)) {
                    objects.put(object, object == null ? java.util.Map.of() : copy(object));
                }
            }
        }

        Object note(java.lang.Class<?> type, Object value, Object before) {
            if (discovers && !type.isPrimitive() && value != before) {
                discover(value);
            }
            return fromJava(type, value);
        }

        void copyFields(java.lang.Class<?> type, Object object, java.util.Map<Object, Object> values)
                throws java.lang.Exception {
            for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                if (isStatic(field) == (object == null) && field.trySetAccessible()) {
                    Object before = discovers ? old.statics.get(field) : null;
                    values.put(field, note(field.getType(), field.get(object), before));
                }
            }
        }

        java.util.Map<Object, Object> copy(Object object) throws java.lang.Exception {
            java.util.Map<Object, Object> values = new java.util.HashMap<>();
            java.lang.Class<?> type = object.getClass();
            for (int i = 0; type.isArray() && i < java.lang.reflect.Array.getLength(object); i++) {
                Object slot = java.lang.reflect.Array.get(object, i);
                values.put(consider(i), note(type.getComponentType(), slot, null));
            }
            for (; type != null; type = type.getSuperclass()) {
                copyFields(type, object, values);
            }
            return values;
        }

        Object allocated() {
            return function(objects::containsKey);
        }

        Object read(java.lang.String owner, java.lang.String name) {
            java.lang.reflect.Field field = field(owner, name);
            if (isStatic(field)) {
                return statics.getOrDefault(field, zero(field.getType()));
            }
            return function(object -> objects.getOrDefault(object, java.util.Map.of()).getOrDefault(
                    field, elsewhere.getOrDefault(field, new java.util.IdentityHashMap<>())
                            .getOrDefault(object, zero(field.getType()))));
        }

        /** The slots of the arrays whose elements have this default value. */
        Object slots(Object zero) {
            return function(array -> function(index ->
                    array != null && array.getClass().isArray()
                            && java.util.Objects.equals(zero, zero(array.getClass().getComponentType()))
                    ? objects.getOrDefault(array, java.util.Map.of()).getOrDefault(index, zero) : zero));
        }
    }

    /** The run that was seen is short, so one that takes this long has gone round many times. */
    static final int PATIENCE_SECONDS = 2;

    /** An endless run may also use up the stack or the heap first. */
    static void expectNoEnd() {
        java.lang.Thread watch = new java.lang.Thread(() -> {
            try {
                java.lang.Thread.sleep(1000L * PATIENCE_SECONDS);
                java.lang.System.out.println(
                        "Reproduced: the method is still running after " + PATIENCE_SECONDS + " seconds");
            } catch (java.lang.InterruptedException ignored) {
                // Nothing interrupts it.
            } finally {
                java.lang.Runtime.getRuntime().halt(1);
            }
        });
        watch.setDaemon(true);
        watch.start();
    }

    static boolean threw(java.lang.String expected) {
        if (thrown == null || !type(expected).isInstance(thrown)) {
            java.lang.System.out.println("Not reproduced: expected " + expected + ", got " + thrown);
            return false;
        }
        java.lang.System.out.print("Reproduced: ");
        thrown.printStackTrace(java.lang.System.out);
        return true;
    }

    static boolean broke(java.lang.String clause, boolean shouldThrow, Object holds) {
        if (shouldThrow != (thrown != null)) {
            java.lang.System.out.println("Not reproduced: the method threw " + thrown);
            return false;
        }
        java.lang.System.out.println(
                (is(holds) ? "Not reproduced: this holds: the " : "Reproduced: this is false: the ") + clause);
        return !is(holds);
    }

    // The operations of formulas. A set is a function to Boolean. A type is written in prefix
    // form: b, i and o for bool, int and obj; f and p for a function and a pair of the next two.

    interface Function {
        Object at(Object argument);
    }

    record Pair(Object first, Object second) {}

    static java.lang.String left(java.lang.String type) {
        int end = 1;
        for (int missing = 1; missing > 0; end++) {
            missing += "fp".indexOf(type.charAt(end)) >= 0 ? 1 : -1;
        }
        return type.substring(1, end);
    }

    static java.lang.String right(java.lang.String type) {
        return type.substring(1 + left(type).length());
    }

    static java.util.List<Object> values(java.lang.String type) {
        java.util.List<Object> values = new java.util.ArrayList<>();
        switch (type.charAt(0)) {
            case 'b' -> values.addAll(java.util.List.of(false, true));
            case 'i' -> values.addAll(numbers);
            case 'o' -> values.addAll(universe);
            case 'p' -> values(left(type)).forEach(first ->
                    values(right(type)).forEach(second -> values.add(pair(first, second))));
            default -> throw new java.lang.UnsupportedOperationException("a quantifier over sets");
        }
        return values;
    }

    static boolean is(Object truth) {
        return (java.lang.Boolean) truth;
    }

    static long number(Object number) {
        return (java.lang.Long) number;
    }

    static Object function(Function function) {
        return function;
    }

    static Object apply(Object function, Object argument, Object... more) {
        Object result = ((Function) function).at(argument);
        for (Object next : more) {
            result = ((Function) result).at(next);
        }
        return result;
    }

    static boolean all(java.lang.String type, Function body) {
        return values(type).stream().allMatch(value -> is(body.at(value)));
    }

    static boolean exists(java.lang.String type, Function body) {
        return values(type).stream().anyMatch(value -> is(body.at(value)));
    }

    static boolean equal(java.lang.String type, Object a, Object b) {
        return switch (type.charAt(0)) {
            case 'o' -> a == b;
            case 'p' -> equal(left(type), first(a), first(b)) && equal(right(type), second(a), second(b));
            case 'f' -> all(left(type), x -> equal(right(type), apply(a, x), apply(b, x)));
            default -> a.equals(b);
        };
    }

    static boolean less(Object a, Object b) {
        return number(a) < number(b);
    }

    static boolean atMost(Object a, Object b) {
        return number(a) <= number(b);
    }

    static long add(Object a, Object b) {
        return java.lang.Math.addExact(number(a), number(b));
    }

    static long subtract(Object a, Object b) {
        return java.lang.Math.subtractExact(number(a), number(b));
    }

    static long multiply(Object a, Object b) {
        return java.lang.Math.multiplyExact(number(a), number(b));
    }

    static long div(Object a, Object b) {
        return number(b) == 0 ? 0 : java.lang.Math.floorDiv(number(a), number(b));
    }

    static long mod(Object a, Object b) {
        return number(b) == 0 ? number(a) : java.lang.Math.floorMod(number(a), number(b));
    }

    /** After the function come its arguments, and last its new value there. */
    static Object update(java.lang.String type, Object function, Object... place) {
        if (place.length == 1) {
            return place[0];
        }
        Object[] rest = java.util.Arrays.copyOfRange(place, 1, place.length);
        return function(x -> equal(left(type), x, place[0])
                ? update(right(type), apply(function, x), rest) : apply(function, x));
    }

    static Object set(java.lang.String type, Object... elements) {
        return function(x -> java.util.Arrays.stream(elements).anyMatch(y -> equal(type, x, y)));
    }

    static boolean member(Object element, Object set) {
        return is(apply(set, element));
    }

    static Object union(Object a, Object b) {
        return function(x -> member(x, a) || member(x, b));
    }

    static Object intersection(Object a, Object b) {
        return function(x -> member(x, a) && member(x, b));
    }

    static Object without(Object a, Object b) {
        return function(x -> member(x, a) && !member(x, b));
    }

    static boolean subset(java.lang.String type, Object a, Object b) {
        return all(type, x -> !member(x, a) || member(x, b));
    }

    static long cardinality(java.lang.String type, Object set) {
        return values(type).stream().filter(x -> member(x, set)).count();
    }

    static java.util.stream.LongStream image(java.lang.String type, Object set, Object function) {
        return values(type).stream().filter(x -> member(x, set)).mapToLong(x -> number(apply(function, x)));
    }

    static long sum(java.lang.String type, Object set, Object function) {
        return image(type, set, function).reduce(0, java.lang.Math::addExact);
    }

    static long product(java.lang.String type, Object set, Object function) {
        return image(type, set, function).reduce(1, java.lang.Math::multiplyExact);
    }

    static long maximum(java.lang.String type, Object set, Object function) {
        return image(type, set, function).max().orElse(0);
    }

    static Object iterate(Object field, Object from, Object steps) {
        Object reached = from;
        for (long step = 0; step < number(steps) && reached != null; step++) {
            reached = apply(field, reached);
        }
        return reached;
    }

    static Object nothing(java.lang.String type) {
        return switch (type.charAt(0)) {
            case 'b' -> false;
            case 'i' -> 0L;
            case 'o' -> null;
            case 'p' -> pair(nothing(left(type)), nothing(right(type)));
            default -> function(x -> nothing(right(type)));
        };
    }

    /** A recursive function. It gives whether the call ends, and its value. */
    static Object recursion(java.lang.String type, Object body) {
        return recur(type, body, java.util.List.of(), type, new java.util.ArrayList<>());
    }

    static Object recur(java.lang.String type, Object body, java.util.List<java.util.List<Object>> callers,
                        java.lang.String rest, java.util.List<Object> arguments) {
        if (rest.charAt(0) == 'f') {
            return function(x -> {
                java.util.List<Object> more = new java.util.ArrayList<>(arguments);
                more.add(x);
                return recur(type, body, callers, right(rest), more);
            });
        }
        for (java.util.List<Object> earlier : callers) {
            if (java.util.stream.IntStream.range(0, arguments.size()).allMatch(i ->
                    earlier.get(i) == arguments.get(i)
                            || earlier.get(i) instanceof java.lang.Long n && n.equals(arguments.get(i)))) {
                return nothing(rest);
            }
        }
        java.util.List<java.util.List<Object>> active = new java.util.ArrayList<>(callers);
        active.add(arguments);
        Object result = apply(body, recur(type, body, active, type, new java.util.ArrayList<>()));
        for (Object argument : arguments) {
            result = apply(result, argument);
        }
        return is(first(result)) ? result : nothing(rest);
    }

    static Object pair(Object first, Object second) {
        return new Pair(first, second);
    }

    static Object first(Object pair) {
        return ((Pair) pair).first();
    }

    static Object second(Object pair) {
        return ((Pair) pair).second();
    }

    static Object length() {
        return function(array -> array != null && array.getClass().isArray()
                ? (long) java.lang.reflect.Array.getLength(array) : 0L);
    }

    /** Null and the instances of the class; with no name, of the arrays. */
    static Object instances(java.lang.String name) {
        return function(object -> {
            if (object == null) {
                return true;
            }
            java.lang.Class<?> type = object instanceof Unallocated spare ? spare.type() : object.getClass();
            return name == null ? type.isArray() : type(name).isAssignableFrom(type);
        });
    }

    static boolean closure(java.lang.String type, Object from, Object to, Object step) {
        java.util.List<Object> found = new java.util.ArrayList<>();
        found.add(from);
        for (int i = 0; i < found.size(); i++) {
            for (Object next : values(type)) {
                if (is(apply(step, found.get(i), next)) && !member(next, set(type, found.toArray()))) {
                    found.add(next);
                }
            }
        }
        return member(to, set(type, found.toArray()));
    }

    static boolean reach(Object from, Object to, Object... fields) {
        return closure("o", from, to, function(x -> function(y ->
                java.util.Arrays.stream(fields).anyMatch(field -> apply(field, x) == y))));
    }

    static boolean tree(Object... fields) {
        java.util.Set<Object> targets =
                java.util.Collections.newSetFromMap(new java.util.IdentityHashMap<>());
        for (Object field : fields) {
            for (Object from : universe) {
                Object to = apply(field, from);
                if (to != null && (!targets.add(to) || reach(to, from, fields))) {
                    return false;
                }
            }
        }
        return true;
    }
}
