"""Random sequences of calls of the library. Each call leaves a number in `r`."""

from __future__ import annotations

import random
import re

# In a call, N is a small number, E an element, T a text and K a character. Its prefix says what it
# gives: a truth value, a box, an int, a string, or nothing.
COLLECTION = [
    "b c.add(E)",
    "b c.add(E)",
    "b c.contains(E)",
    "b c.remove((Object) E)",
    "i c.size()",
    "b c.isEmpty()",
    "v c.clear()",
    "i c.toArray().length",
    "o Collections.max(c)",
    "o Collections.min(c, Collections.reverseOrder())",
    "i List.copyOf(c).size()",
    "o new TreeSet<Integer>(c).first()",
    "o new PriorityQueue<Integer>(c).peek()",
]
ADD_ALL = ["b c.addAll(Arrays.asList(E))", "b c.addAll(List.of(N, N))"]
WALK = [
    "o c.iterator().next()",
    "v for (Integer x : c) r = 3 * r + (x == null ? 9 : x)",
    "v Iterator<Integer> it = c.iterator(); it.next(); it.remove(); r = it.hasNext() ? 1 : 0",
    "v for (Integer x : c) c.remove((Object) x)",
    "v c.iterator().remove()",
]
LIST = [
    "o c.get(N)",
    "o c.set(N, E)",
    "v c.add(N, E)",
    "o c.remove(N)",
    "i c.indexOf(E)",
    "i c.lastIndexOf(E)",
    "b c.addAll(List.of(N, N))",
    "b c.equals(List.of(N))",
    "v Collections.sort(c)",
    "v Collections.reverse(c)",
    "v Collections.swap(c, N, N)",
]
QUEUE = ["b c.offer(E)", "o c.poll()", "o c.peek()", "o c.remove()", "o c.element()"]
DEQUE = [
    "v c.addFirst(E)",
    "v c.addLast(E)",
    "v c.push(E)",
    "o c.pop()",
    "o c.pollLast()",
    "o c.peekLast()",
    "o c.getFirst()",
    "o c.getLast()",
    "o c.removeLast()",
]
STACK = ["o c.push(E)", "o c.pop()", "o c.peek()", "b c.empty()"]
SORTED_SET = [
    "o c.first()",
    "o c.last()",
    "o c.floor(E)",
    "o c.ceiling(E)",
    "o c.higher(E)",
    "o c.lower(E)",
    "o c.pollFirst()",
    "o c.pollLast()",
]
MAP = [
    "o c.put(E, E)",
    "o c.put(E, E)",
    "o c.get(E)",
    "o c.remove(E)",
    "b c.containsKey(E)",
    "b c.containsValue(E)",
    "o c.getOrDefault(E, E)",
    "o c.putIfAbsent(E, E)",
    "i c.size()",
    "o c.merge(E, E, (x, y) -> x + y)",
    "o c.computeIfAbsent(E, x -> E)",
    "o c.computeIfPresent(E, (x, y) -> E)",
    "o c.compute(E, (x, y) -> E)",
    "o c.replace(E, E)",
    "v c.clear()",
    "b c.keySet().remove(E)",
    "b c.values().contains(E)",
    "o c.keySet().iterator().next()",
    "v for (Integer x : c.values()) r = 3 * r + (x == null ? 9 : x)",
    "v for (Map.Entry<Integer, Integer> x : c.entrySet()) x.setValue(x.getKey())",
    "v for (Integer x : c.keySet()) c.remove(x)",
]
SORTED_MAP = [
    "o c.firstKey()",
    "o c.lastKey()",
    "o c.floorKey(E)",
    "o c.ceilingKey(E)",
    "o c.higherKey(E)",
    "o c.lowerKey(E)",
    "o c.firstEntry().getValue()",
    "o c.lastEntry().setValue(E)",
    "o c.floorEntry(E).getKey()",
    "o c.higherEntry(E).getKey()",
    "o c.pollFirstEntry().getKey()",
    "o c.pollLastEntry().getValue()",
]
STRING = [
    "i c.length()",
    "i c.charAt(N)",
    "s c.substring(N)",
    "s c.substring(N, N)",
    "b c.equals(T)",
    "i c.indexOf(K)",
    "i c.indexOf(T)",
    "i c.lastIndexOf(K)",
    "b c.startsWith(T)",
    "s c.trim()",
    "b c.endsWith(T)",
    "b c.contains(T)",
    "i c.compareTo(T)",
    "i c.hashCode()",
    "v c = c + N",
    "v c = c.concat(T)",
    "v c += K",
    "i Integer.parseInt(c)",
    "i c.toCharArray()[N]",
    "s new String(c.toCharArray(), N, N)",
    "b new String(c).equals(T)",
    "i Character.digit(K, 8 * N)",
    "i Character.getNumericValue(K)",
]
BUILDER = [
    "s c.toString()",
    "v c.append(K)",
    "v c.append(T)",
    "v c.append(N)",
    "v c.insert(N, K)",
    "v c.deleteCharAt(N)",
    "v c.delete(N, N)",
    "v c.reverse()",
    "v c.setLength(N)",
    "v c.setCharAt(N, K)",
    "i c.charAt(N)",
    "s c.substring(N, N)",
    "i c.length()",
]
ARRAY = [
    "v Arrays.fill(c, N)",
    "v Arrays.sort(c)",
    "v Arrays.sort(c, N, N)",
    "i Arrays.binarySearch(c, N)",
    "i (new int[N][N][N])[0][0].length",
    "v c = Arrays.copyOf(c, N)",
    "i c[N]",
    "v c = Arrays.copyOfRange(c, N, N)",
    "v System.arraycopy(c, N, c, N, N)",
    "i c.length",
    "b Arrays.equals(c, new int[] {N})",
    "i Math.floorDiv(N, N)",
    "i Math.floorMod(N, N)",
    "i Objects.checkIndex(N, N)",
    "o Objects.requireNonNull(E)",
    "i Integer.compare(N, N)",
    "o Optional.ofNullable(E).orElse(E)",
    "o Optional.ofNullable(E).get()",
]
BOXES = [
    "o c[N]",
    "v c[N] = E",
    "v Arrays.sort(c)",
    "v Arrays.sort(c, Comparator.reverseOrder())",
    "o Map.entry(E, E).getValue()",
    "i Set.of(E, E).size()",
    "o Map.of(E, E, E, E).get(E)",
]

SUBJECTS = {
    "List<Integer> c = new ArrayList<>(List.of(N, N))": COLLECTION + WALK + LIST,
    "List<Integer> c = List.of(N, N)": COLLECTION + WALK + LIST,
    "List<Integer> c = Arrays.asList(E, E)": COLLECTION + WALK + LIST,
    "LinkedList<Integer> c = new LinkedList<>(List.of(N))": COLLECTION
    + WALK
    + LIST
    + QUEUE
    + DEQUE,
    "Stack<Integer> c = new Stack<>()": COLLECTION + WALK + LIST + 2 * STACK,
    "Deque<Integer> c = new ArrayDeque<>(List.of(N))": COLLECTION + WALK + QUEUE + DEQUE + ADD_ALL,
    "Queue<Integer> c = new PriorityQueue<>(); c.add(N); c.add(N)": COLLECTION + QUEUE + ADD_ALL,
    "Set<Integer> c = new HashSet<>(); c.add(N); c.add(N)": COLLECTION + WALK,
    "Set<Integer> c = new LinkedHashSet<>(List.of(N, N))": COLLECTION + WALK,
    "TreeSet<Integer> c = new TreeSet<>(); c.add(N); c.add(N)": COLLECTION
    + WALK
    + SORTED_SET
    + ADD_ALL,
    "Map<Integer, Integer> c = new HashMap<>(); c.put(N, N)": MAP,
    "Map<Integer, Integer> c = new LinkedHashMap<>(); c.put(N, N)": MAP,
    "TreeMap<Integer, Integer> c = new TreeMap<>(); c.put(N, N)": MAP + SORTED_MAP,
    "String c = T + K": STRING,
    'StringBuilder c = new StringBuilder("ab")': BUILDER,
    "int[] c = {N, N, N}": ARRAY,
    "Integer[] c = {N, N, E}": BOXES,
    "List<Integer> c = Collections.nCopies(2, E)": COLLECTION + WALK + LIST,
    "Set<Integer> c = Set.of(N)": COLLECTION + WALK,
    "Set<Integer> c = Collections.emptySet()": COLLECTION + WALK,
    "Map<Integer, Integer> c = Map.of(N, N)": MAP,
    "Map<Integer, Integer> c = Collections.emptyMap()": MAP,
}

CHOICES = {
    "N": ["(-1)", "0", "0", "1", "1", "2", "3"],
    "E": [
        "(Integer) 0",
        "(Integer) 1",
        "(Integer) 1",
        "(Integer) 2",
        "(Integer) 17",
        "(Integer) null",
    ],
    "T": ['""', '"a"', '"ab"', '" b"', '"12"', '"-"', "(String) null"],
    "K": ["'a'", "'b'", "' '", "'7'"],
}

READINGS = {
    "b": "r = {} ? 1 : 0",
    "o": "Integer v = {}; r = v == null ? -9 : v",
    "i": "r = {}",
    "s": "String v = {}; r = v.isEmpty() ? 0 : 1000 * v.length() + v.charAt(v.length() - 1)",
    "v": "{}",
}

# A class comes before its superclass.
EXCEPTIONS = [
    "ArrayIndexOutOfBounds",
    "StringIndexOutOfBounds",
    "IndexOutOfBounds",
    "NoSuchElement",
    "NullPointer",
    "UnsupportedOperation",
    "ConcurrentModification",
    "NumberFormat",
    "IllegalArgument",
    "IllegalState",
    "EmptyStack",
    "NegativeArraySize",
    "Arithmetic",
]
CATCHES = " ".join(
    f"catch ({name}Exception e) {{ r = {-100 - i}; }}" for i, name in enumerate(EXCEPTIONS)
)


def sequence(seed: int, length: int) -> list[str]:
    """A declaration of `c`, and then statements that call it."""
    draw = random.Random(seed)

    def filled(text: str) -> str:
        return re.sub(r"\b[NETK]\b", lambda hole: draw.choice(CHOICES[hole[0]]), text)

    subject, calls = list(SUBJECTS.items())[seed % len(SUBJECTS)]
    statements = [filled(subject) + "; int r;"]
    for call in draw.choices(calls, k=length):
        reading = READINGS[call[0]].format(filled(call[2:]))
        statements.append(f"r = 0; try {{ {reading}; }} {CATCHES}")
    return statements
