import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;

/**
 * RandomCalls FILE...: compiles each class, calls it at random as a client of scan would, and prints
 * "FILE METHOD" for each method that faults. A call is made only if its guard, `$may` and the method's
 * name, allows it. A `$tick()` in each loop stops a run that does not end.
 */
public final class RandomCalls {
    private static final int SEQUENCES = 400;
    private static final int CALLS = 24;

    private final Random random = new Random(1);
    private final List<Object> held = new ArrayList<>();
    private final List<String> lines;
    private final Class<?> subject;

    private RandomCalls(Class<?> subject, List<String> lines) {
        this.subject = subject;
        this.lines = lines;
    }

    public static void main(String[] files) throws Exception {
        for (String file : files) {
            var quiet = java.io.OutputStream.nullOutputStream();
            if (ToolProvider.getSystemJavaCompiler().run(null, quiet, quiet, file) != 0) continue;
            URL folder = new File(file).getParentFile().toURI().toURL();
            try (URLClassLoader loader = new URLClassLoader(new URL[] {folder})) {
                loader.setDefaultAssertionStatus(true);
                Class<?> subject = loader.loadClass(new File(file).getName().replace(".java", ""));
                RandomCalls calls = new RandomCalls(subject, Files.readAllLines(Path.of(file)));
                System.out.println(file + " -");
                for (int i = 0; i < SEQUENCES; i++) {
                    String faulty = calls.sequence();
                    if (faulty != null) System.out.println(file + " " + faulty);
                }
            }
        }
    }

    private Object draw(Class<?> type) {
        List<Object> fitting = held.stream().filter(type::isInstance).toList();
        if (type == subject || (type.isArray() && random.nextInt(4) == 0 && !fitting.isEmpty())) {
            return fitting.get(random.nextInt(fitting.size()));
        }
        if (type == boolean.class) return random.nextBoolean();
        if (type == char.class) return (char) ('a' + random.nextInt(3));
        if (!type.isArray()) return random.nextInt(9) - 1;
        Object array = Array.newInstance(type.getComponentType(), random.nextInt(5));
        for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, draw(type.getComponentType()));
        held.add(array);
        return array;
    }

    private <T extends Executable> T choose(T[] members) {
        List<T> callable = Arrays.stream(members)
                .filter(m -> !Modifier.isPrivate(m.getModifiers()) && !m.isSynthetic())
                .filter(m -> !m.getName().startsWith("$"))
                .sorted(Comparator.comparing(Executable::toString))
                .toList();
        T chosen = callable.get(random.nextInt(callable.size()));
        chosen.setAccessible(true);
        return chosen;
    }

    private boolean isAllowed(Executable member, Object receiver, Object[] arguments) throws Exception {
        try {
            Method guard = subject.getDeclaredMethod("$may" + member.getName(), member.getParameterTypes());
            guard.setAccessible(true);
            return (Boolean) guard.invoke(receiver, arguments);
        } catch (NoSuchMethodException none) {
            return true;
        } catch (InvocationTargetException failed) {
            return false;
        }
    }

    private boolean isIntended(Throwable thrown) {
        StackTraceElement[] trace = thrown.getStackTrace();
        return trace.length > 0
                && trace[0].getClassName().startsWith(subject.getName())
                && lines.get(trace[0].getLineNumber() - 1).contains("throw new " + thrown.getClass().getSimpleName());
    }

    private void scribble() {
        Object array = held.get(random.nextInt(held.size()));
        if (array instanceof int[] numbers && numbers.length > 0) {
            numbers[random.nextInt(numbers.length)] = (Integer) draw(int.class);
        }
    }

    /** The name of the method that faults, or null. */
    private String sequence() throws Exception {
        held.clear();
        for (int i = 0; i < CALLS; i++) {
            boolean isNew = held.stream().noneMatch(subject::isInstance) || random.nextInt(16) == 0;
            Executable member = isNew ? choose(subject.getDeclaredConstructors()) : choose(subject.getDeclaredMethods());
            Object receiver = isNew ? null : draw(subject);
            Object[] arguments = Arrays.stream(member.getParameterTypes()).map(this::draw).toArray();
            if (!isAllowed(member, receiver, arguments)) continue;
            try {
                Object result = member instanceof Constructor<?> constructor
                        ? constructor.newInstance(arguments)
                        : ((Method) member).invoke(receiver, arguments);
                if (subject.isInstance(result) || result instanceof int[]) held.add(result);
                scribble();
            } catch (InvocationTargetException call) {
                // Termination is not proved.
                if (call.getCause() instanceof VirtualMachineError) return null;
                if (!isIntended(call.getCause())) return member.getName();
            }
        }
        return null;
    }
}
