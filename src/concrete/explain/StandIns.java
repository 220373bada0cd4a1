
    /** Real objects for those that the counterexample knows only by what they answer. */
    @java.lang.SuppressWarnings("unchecked")
    static final class StandIns {
        static class Key {
            final long key;
            final long hash;
            final long rank;

            Key(long key, long hash, long rank) {
                this.key = key;
                this.hash = hash;
                this.rank = rank;
            }

            public boolean equals(Object other) {
                return other instanceof Key that && key == that.key;
            }

            public int hashCode() {
                return (int) hash;
            }
        }

        static final class RankedKey extends Key implements java.lang.Comparable<Key> {
            RankedKey(long key, long hash, long rank) {
                super(key, hash, rank);
            }

            public int compareTo(Key other) {
                return java.lang.Long.compare(rank, other.rank);
            }
        }

        static final class Order implements java.util.Comparator<Object> {
            final java.util.Map<Object, java.lang.Long> ranks = new java.util.IdentityHashMap<>();
            final boolean comparesNull;

            Order(boolean comparesNull) {
                this.comparesNull = comparesNull;
            }

            long rankOf(Object object) {
                return ranks.getOrDefault(
                        comparesNull ? object : java.util.Objects.requireNonNull(object), 0L);
            }

            public int compare(Object first, Object second) {
                return java.lang.Long.compare(rankOf(first), rankOf(second));
            }
        }

        /** What each collection keeps its contents in: itself, unless it refuses some calls. */
        static final java.util.Map<Object, Object> backing = new java.util.IdentityHashMap<>();

        static Object known(Object object) {
            universe.add(object);
            return object;
        }

        static Object store(java.lang.String name, boolean isReadOnly, boolean isFixedSize,
                            boolean rejectsNull) throws java.lang.Exception {
            java.lang.Class<?> type = type(name);
            Object plain = null;
            for (Object candidate : new Object[] {
                     new java.util.ArrayList<>(), new java.util.LinkedList<>(),
                     new java.util.LinkedHashSet<>(), new java.util.LinkedHashMap<>(),
                     new java.util.TreeSet<>(), new java.util.TreeMap<>()}) {
                plain = plain == null && type.isInstance(candidate) ? candidate : plain;
            }
            Object inner = plain != null ? plain : type.getConstructor().newInstance();
            Object outer = !type.isInterface() || !(isReadOnly || isFixedSize || rejectsNull) ? inner
                    : java.lang.reflect.Proxy.newProxyInstance(LOADER, new java.lang.Class<?>[] {type},
                            (proxy, method, values) -> {
                                refuse(method.getName(), values, isReadOnly, isFixedSize, rejectsNull);
                                try {
                                    return method.invoke(inner, values);
                                } catch (java.lang.reflect.InvocationTargetException wrapper) {
                                    throw wrapper.getCause();
                                }
                            });
            backing.put(outer, inner);
            return known(outer);
        }

        static void refuse(java.lang.String method, Object[] values, boolean isReadOnly,
                           boolean isFixedSize, boolean rejectsNull) {
            boolean resizes = method.matches(
                    "(add|remove|put|offer|poll|push|pop|clear|retain|merge|compute).*");
            if ((isReadOnly || isFixedSize) && resizes || isReadOnly && method.matches("set|sort|replace.*")) {
                throw new java.lang.UnsupportedOperationException();
            }
            if (rejectsNull && values != null && java.util.Arrays.asList(values).contains(null)) {
                throw new java.lang.NullPointerException();
            }
        }

        /** For a map, keys and values take turns. */
        static void fill(Object store, Object[] parts) {
            if (backing.get(store) instanceof java.util.Map<?, ?> map) {
                for (int i = 0; i < parts.length; i += 2) {
                    ((java.util.Map<Object, Object>) map).put(parts[i], parts[i + 1]);
                }
            } else {
                java.util.Collections.addAll((java.util.Collection<Object>) backing.get(store), parts);
            }
        }
    }
