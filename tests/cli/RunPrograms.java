import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;

/**
 * Runs many programs in one JVM. Each argument is the source of a class with a static method
 * run(). Its folder is compiled, and it gets classes of its own. Its output follows a form feed and
 * its path.
 */
public class RunPrograms {
    public static void main(String[] paths) throws Exception {
        Set<File> compiled = new HashSet<>();
        for (String path : paths) {
            File source = new File(path);
            System.out.println("\f" + path);
            if (compiled.add(source.getParentFile())) {
                compile(source.getParentFile());
            }
            run(source);
        }
    }

    static void compile(File folder) {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", folder.getPath()));
        for (File file : folder.listFiles((parent, name) -> name.endsWith(".java"))) {
            arguments.add(file.getPath());
        }
        java.io.ByteArrayOutputStream messages = new java.io.ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, arguments.toArray(new String[0])) != 0) {
            System.out.println(messages);
        }
    }

    static void run(File source) throws Exception {
        URL[] classes = {source.getParentFile().toURI().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())) {
            Method run = loader.loadClass(source.getName().replace(".java", "")).getDeclaredMethod("run");
            run.setAccessible(true);
            run.invoke(null);
        } catch (InvocationTargetException | ClassNotFoundException failure) {
            failure.printStackTrace(System.out);
        }
    }
}
