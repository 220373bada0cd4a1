import com.sun.source.tree.*;
import com.sun.source.util.*;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.*;

/**
 * Judge RESOLUTIONS PROGRAM... [-- OPTION...]: compares Bohne with javac on each program, a file or
 * a folder. Bohne may refuse to answer, but may not disagree. Members in which javac finds an error
 * are left out. The options are javac's.
 */
public class Judge extends TreePathScanner<Void, Void> {
    static final Map<String, Integer> counts = new TreeMap<>();

    final Trees trees;
    final Types types;
    final Elements elements;
    final CompilationUnitTree unit;
    final Map<String, String> answers;
    final NavigableMap<Integer, String> errors;
    final NavigableSet<Long> faults;
    final int[] offsets; // in bytes, of each character
    final Map<Element, Set<String>> closures = new HashMap<>();
    final Map<Element, Integer> bindings = new HashMap<>();

    Judge(JavacTask task, CompilationUnitTree unit, Answers bohne, NavigableSet<Long> faults)
            throws IOException {
        trees = Trees.instance(task);
        types = task.getTypes();
        elements = task.getElements();
        this.unit = unit;
        this.faults = faults;
        answers = bohne.answers;
        errors = bohne.errors;
        CharSequence text = unit.getSourceFile().getCharContent(true);
        offsets = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            offsets[i + 1] = offsets[i] + (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
        }
    }

    static class Answers {
        final Map<String, String> answers = new HashMap<>();
        final NavigableMap<Integer, String> errors = new TreeMap<>();
    }

    public static void main(String[] words) throws Exception {
        List<String> all = List.of(words);
        int split = all.contains("--") ? all.indexOf("--") : all.size();
        List<String> options = new ArrayList<>(all.subList(Math.min(split + 1, all.size()), all.size()));
        int at = options.indexOf("--class-path");
        String classPath = at < 0 ? "" : options.get(at + 1);
        options.addAll(List.of("-proc:none", "-Xmaxerrs", "1000000", "-XDshould-stop.ifError=ATTR", "-nowarn"));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        files.setLocation(StandardLocation.CLASS_PATH, List.of());
        for (String program : all.subList(1, split)) {
            List<Path> sources = sourcesOf(Path.of(program));
            judge(compiler, files, options, sources, ask(words[0], classPath, sources));
        }
        counts.forEach((what, count) -> System.out.println(what + ": " + count));
        System.exit(counts.containsKey("disagreements") ? 1 : 0);
    }

    static List<Path> sourcesOf(Path program) throws IOException {
        try (Stream<Path> paths = Files.walk(program)) {
            return paths.filter(path -> path.toString().endsWith(".java"))
                    .filter(path -> !path.toString().endsWith("-info.java"))
                    .sorted()
                    .collect(Collectors.toList());
        }
    }

    static List<Answers> ask(String tool, String classPath, List<Path> sources) throws Exception {
        List<String> command = new ArrayList<>(List.of(tool, classPath));
        List<Answers> files = new ArrayList<>();
        for (Path source : sources) {
            command.add(source.toString());
            files.add(new Answers());
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        new BufferedReader(new InputStreamReader(process.getInputStream())).lines().forEach(line -> {
            String[] parts = line.split("\t", 5);
            Answers file = files.get(Integer.parseInt(parts[1]));
            String place = parts[0].equals("value") ? parts[2] + " " + parts[3] : parts[3];
            if (parts[0].equals("error"))
                file.errors.put(Integer.parseInt(parts[2]), parts[4]);
            else
                file.answers.put(parts[0] + " " + place, parts[4].intern());
        });
        if (process.waitFor() != 0)
            throw new IOException("Bohne failed on " + sources.get(0));
        return files;
    }

    static void judge(JavaCompiler compiler, StandardJavaFileManager files, List<String> options,
            List<Path> sources, List<Answers> answers) throws IOException {
        Map<JavaFileObject, NavigableSet<Long>> faults = new HashMap<>();
        DiagnosticListener<JavaFileObject> listener = diagnostic -> {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR && !diagnostic.getCode().contains("public.should"))
                faults.computeIfAbsent(diagnostic.getSource(), file -> new TreeSet<>()).add(diagnostic.getPosition());
        };
        JavacTask task = (JavacTask) compiler.getTask(
                Writer.nullWriter(), files, listener, options, null, files.getJavaFileObjectsFromPaths(sources));
        Iterable<? extends CompilationUnitTree> units = task.parse();
        try {
            task.analyze();
        } catch (IllegalStateException crash) {
            count("programs that crash javac");
            return;
        }
        Iterator<Answers> next = answers.iterator();
        for (CompilationUnitTree unit : units) {
            Judge judge = new Judge(task, unit, next.next(), faults.getOrDefault(unit.getSourceFile(), new TreeSet<>()));
            judge.scan(new TreePath(unit), null);
            for (Map.Entry<Integer, String> error : judge.errors.entrySet())
                judge.disagree(Arrays.binarySearch(judge.offsets, error.getKey()), "no error", error.getValue());
        }
    }

    static void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    void disagree(int position, String javac, String bohne) {
        count("disagreements");
        LineMap lines = unit.getLineMap();
        position = Math.max(position, 0);
        System.out.printf("%s:%d:%d: javac has %s, Bohne %s%n", unit.getSourceFile().getName(),
                lines.getLineNumber(position), lines.getColumnNumber(position), javac, bohne);
    }

    /** NULL if Bohne has none. */
    String answer(String what, String key) {
        String answer = answers.get(key);
        boolean isRefused = answer == null || answer.contains("?");
        count(what + (isRefused ? " refused" : " compared"));
        return isRefused ? null : answer;
    }

    @Override
    public Void scan(Tree tree, Void nothing) {
        if (tree == null || tree instanceof ImportTree || tree instanceof PackageTree
                || tree instanceof AnnotationTree || tree instanceof MemberReferenceTree || end(tree) < 0)
            return null;
        boolean isMember = getCurrentPath().getLeaf() instanceof ClassTree && !(tree instanceof ClassTree);
        if (isMember && !faults.subSet((long) start(tree), true, (long) end(tree), true).isEmpty()) {
            errors.subMap(offsets[start(tree)], offsets[end(tree)]).clear();
            count("members that javac refuses");
            return null;
        }
        if (tree instanceof ExpressionTree && ((JCTree) tree).type != null && !((JCTree) tree).type.isErroneous()) {
            TreePath path = new TreePath(getCurrentPath(), tree);
            if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
                compareName(tree, trees.getElement(path));
            compareValue(tree, trees.getElement(path));
        }
        return super.scan(tree, nothing);
    }

    static String nameOf(Element type) {
        Element outer = type.getEnclosingElement();
        while (!(outer instanceof TypeElement || outer instanceof PackageElement))
            outer = outer.getEnclosingElement();
        String prefix = outer instanceof PackageElement ? ((PackageElement) outer).getQualifiedName().toString() : nameOf(outer);
        return prefix + "." + (type.getSimpleName().length() == 0 ? "$" : type.getSimpleName());
    }

    String erasure(TypeMirror type) {
        type = types.erasure(type);
        if (type.getKind() == TypeKind.ARRAY)
            return "[" + erasure(((ArrayType) type).getComponentType());
        return type.getKind() == TypeKind.DECLARED ? nameOf(types.asElement(type)) : type.getKind().toString().toLowerCase();
    }

    void compareName(Tree tree, Element element) {
        String name = element == null ? "this" : element.getSimpleName().toString();
        if (element instanceof TypeElement && answers.containsKey("name " + offsets[end(tree)])) {
            String answer = answer("names", "name " + offsets[end(tree)]);
            if (answer != null && !answer.equals("type " + nameOf(element)))
                disagree(start(tree), "type " + nameOf(element), answer);
        }
        if (!(element instanceof VariableElement) || Set.of("this", "super", "class", "length").contains(name))
            return;
        String answer = answer("names", "name " + offsets[end(tree)]);
        if (answer == null)
            return;
        String own = element.getKind().isField()
                ? "field " + nameOf(element.getEnclosingElement())
                : "local " + offsets[bindings.getOrDefault(element, ((Symbol.VarSymbol) element).pos)];
        // A compact constructor's parameters are not written, and javac places them elsewhere.
        boolean isComponent = element.getKind() == ElementKind.PARAMETER && answer.startsWith("local")
                && element.getEnclosingElement().getKind() == ElementKind.CONSTRUCTOR
                && element.getEnclosingElement().getEnclosingElement().getKind() == ElementKind.RECORD;
        if (!answer.equals(own) && !isComponent)
            disagree(start(tree), own, answer);
    }

    List<TypeMirror> boundsOf(TypeMirror type) {
        List<TypeMirror> bounds = new ArrayList<>();
        if (type.getKind() == TypeKind.TYPEVAR)
            return boundsOf(((TypeVariable) type).getUpperBound());
        if (type.getKind() == TypeKind.UNION)
            return boundsOf(((Type.UnionClassType) type).getLub());
        if (type.getKind() != TypeKind.INTERSECTION)
            return List.of(type);
        ((IntersectionType) type).getBounds().forEach(bound -> bounds.addAll(boundsOf(bound)));
        return bounds;
    }

    /** The erasures of the type and of all its supertypes. */
    Set<String> closure(TypeMirror type) {
        Set<String> names = new HashSet<>();
        for (TypeMirror bound : boundsOf(type)) {
            names.add(erasure(bound));
            if (bound.getKind() == TypeKind.ARRAY) {
                closure(((ArrayType) bound).getComponentType()).forEach(name -> names.add("[" + name));
                names.addAll(List.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"));
            } else if (bound.getKind() == TypeKind.DECLARED) {
                names.addAll(closures.computeIfAbsent(types.asElement(bound), key -> supertypes(bound).stream()
                        .map(Judge::nameOf).collect(Collectors.toSet())));
            }
        }
        return names;
    }

    Set<TypeElement> supertypes(TypeMirror type) {
        Set<TypeElement> found = new HashSet<>(Set.of((TypeElement) types.asElement(type)));
        for (TypeMirror parent : types.directSupertypes(types.erasure(type)))
            found.addAll(supertypes(parent));
        return found;
    }

    /** An approximation need only be a supertype. */
    boolean agrees(TypeMirror type, String answer) {
        String prefix = answer.substring(0, answer.lastIndexOf('[') + 1);
        Set<String> bounds = Stream.of(answer.substring(prefix.length()).replace("~", "").split("&"))
                .map(bound -> prefix + bound).collect(Collectors.toSet());
        if (!closure(type).containsAll(bounds))
            return false;
        for (TypeMirror bound : boundsOf(type))
            if (!answer.contains("~") && !isAbove(bound, bounds, type))
                return false;
        return true;
    }

    boolean isAbove(TypeMirror bound, Set<String> names, TypeMirror whole) {
        if (names.contains(erasure(bound)) || erasure(bound).equals("java.lang.Object"))
            return true;
        if (bound.getKind() == TypeKind.ARRAY)
            return !Collections.disjoint(names, boundsOf(((ArrayType) bound).getComponentType()).stream()
                    .map(element -> "[" + erasure(element)).collect(Collectors.toSet()));
        return boundsOf(whole).stream().anyMatch(other -> names.contains(erasure(other)) && closure(other).contains(erasure(bound)));
    }

    /** Otherwise the type of a generic call depends on its target, which Bohne need not know. */
    boolean standsAlone() {
        TreePath path = getCurrentPath();
        while (path.getLeaf() instanceof ParenthesizedTree)
            path = path.getParentPath();
        Tree parent = path.getLeaf();
        return parent instanceof MemberSelectTree || parent instanceof BinaryTree || parent instanceof TypeCastTree;
    }

    String keyOf(Tree tree) {
        return "value " + offsets[start(tree)] + " " + offsets[end(tree)];
    }

    void compareValue(Tree tree, Element element) {
        boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
        Tree whole = tree;
        for (TreePath path = getCurrentPath(); path.getLeaf() instanceof ParenthesizedTree && !answers.containsKey(keyOf(whole)); path = path.getParentPath())
            whole = path.getLeaf();
        String key = keyOf(whole);
        if (tree instanceof ParenthesizedTree || (isName && !(element instanceof VariableElement)) || !answers.containsKey(key))
            return;
        boolean isChoice = tree instanceof ConditionalExpressionTree || tree instanceof SwitchExpressionTree;
        String answer = answer(isChoice ? "choices" : tree instanceof TypeCastTree ? "casts" : "values", key);
        Type type = ((JCTree) tree).type;
        if (answer == null || tree instanceof LambdaExpressionTree)
            return;
        String[] parts = answer.split(" ");
        boolean isPoly = isChoice && ((JCTree.JCPolyExpression) tree).isPoly();
        boolean isReference = parts[0].contains(".") || parts[0].contains("[") || parts[0].equals("null");
        if (isPoly && (tree instanceof SwitchExpressionTree || (isReference && !type.isPrimitive())))
            return;
        boolean isGeneric = element instanceof ExecutableElement && !standsAlone()
                && (tree instanceof NewClassTree || !((ExecutableElement) element).getTypeParameters().isEmpty());
        if (isGeneric && isReference)
            return;
        if (!agrees(type, parts[0]))
            disagree(start(tree), "the type " + type, parts[0]);
        else if (type.isIntegral() || type.getKind() == TypeKind.BOOLEAN)
            compareConstant(tree, type.constValue(), parts.length > 1 ? parts[1] : null);
    }

    void compareConstant(Tree tree, Object value, String answer) {
        if (value != null)
            count(answer == null ? "constants refused" : "constants compared");
        if (answer != null && !answer.equals(String.valueOf(value)))
            disagree(start(tree), "the constant " + value, answer);
    }

    String signature(ExecutableElement method) {
        return method.getParameters().stream().map(parameter -> erasure(parameter.asType()) + ";")
                .collect(Collectors.joining("", "(", ")"));
    }

    /** Two methods of one signature are one choice: the object's class decides between them. */
    boolean isOverridden(ExecutableElement method, String owner, String parameters) {
        if (method.getModifiers().contains(Modifier.STATIC) || method.getKind() != ElementKind.METHOD)
            return false;
        TypeElement own = (TypeElement) method.getEnclosingElement();
        if (method.getModifiers().contains(Modifier.ABSTRACT) || owner.startsWith("java."))
            if (signature(method).equals(parameters))
                return true;
        return supertypes(own.asType()).stream().filter(type -> owner.startsWith("java.") && nameOf(type).equals(owner))
                .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                .anyMatch(other -> signature(other).equals(parameters) && elements.overrides(method, other, own));
    }

    /** A model may split a method of the JDK into narrower overloads. */
    boolean isOnlyInModel(ExecutableElement method, String[] parts) {
        return parts[3].equals("model") && ElementFilter.methodsIn(method.getEnclosingElement().getEnclosedElements()).stream()
                .noneMatch(other -> other.getSimpleName().equals(method.getSimpleName()) && signature(other).equals(parts[2]));
    }

    /** A class that javac lacks fits every type, so its choice is then a guess. */
    static boolean isGuess(ExecutableElement method, List<? extends ExpressionTree> arguments) {
        return ((Symbol) method).type.isErroneous()
                || arguments.stream().map(argument -> ((JCTree) argument).type).anyMatch(type -> type != null && type.isErroneous());
    }

    void compareCall(Tree tree, int end, Element element, List<? extends ExpressionTree> arguments, boolean isSpread) {
        if (!(element instanceof ExecutableElement) || end < 0 || isGuess((ExecutableElement) element, arguments))
            return;
        String answer = answer("calls", "call " + offsets[end]);
        if (answer == null)
            return;
        ExecutableElement method = (ExecutableElement) element;
        String[] parts = answer.split(" ");
        String owner = nameOf(method.getEnclosingElement());
        boolean isSame = parts[0].equals(owner) && parts[2].equals(signature(method))
                || isOverridden(method, parts[0], parts[2]) || isOnlyInModel(method, parts);
        if (!isSame || !method.getSimpleName().contentEquals(parts[1]) || isSpread != parts.length > 4)
            disagree(start(tree), owner + " " + method + (isSpread ? " spread" : ""), answer);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
        Element method = trees.getElement(getCurrentPath());
        boolean isDelegation = method != null && method.getKind() == ElementKind.CONSTRUCTOR;
        compareCall(call, end(isDelegation ? call : call.getMethodSelect()), method, call.getArguments(),
                ((JCTree.JCMethodInvocation) call).varargsElement != null);
        return super.visitMethodInvocation(call, nothing);
    }

    @Override
    public Void visitBindingPattern(BindingPatternTree pattern, Void nothing) {
        VariableTree variable = pattern.getVariable();
        bindings.put(((JCTree.JCVariableDecl) variable).sym, end(pattern) - variable.getName().length());
        return super.visitBindingPattern(pattern, nothing);
    }

    @Override
    public Void visitNewClass(NewClassTree creation, Void nothing) {
        if (creation.getClassBody() == null)
            compareCall(creation, end(creation.getIdentifier()), trees.getElement(getCurrentPath()),
                    creation.getArguments(), ((JCTree.JCNewClass) creation).varargsElement != null);
        return super.visitNewClass(creation, nothing);
    }
}
