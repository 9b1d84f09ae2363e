package org.traccia.design.sirius;

import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** An object or a class of Sirius, whose members are named in text. The tests of the {@code sirius} profile run every such call. */
public record Sirius(Object value) {
    private static final String BUNDLE = "org.eclipse.sirius";

    static boolean isInstalled() {
        return Platform.isRunning() && Platform.getBundle(BUNDLE + ".diagram.ui") != null;
    }

    /** Takes its name below {@code org.eclipse.sirius}. */
    public static Sirius type(String name) {
        String part = name.substring(0, name.indexOf('.'));
        try {
            return new Sirius(
                    Platform.getBundle(part.equals("ui") || part.equals("common") ? BUNDLE + "." + part : BUNDLE)
                            .loadClass(BUNDLE + "." + name));
        } catch (ClassNotFoundException e) {
            throw mismatch(name, e);
        }
    }

    /** The constant {@code INSTANCE} of a type. */
    static Sirius instance(String name) {
        return type(name).constant("INSTANCE");
    }

    Sirius constant(String name) {
        try {
            return new Sirius(((Class<?>) value).getField(name).get(null));
        } catch (ReflectiveOperationException e) {
            throw mismatch(name, e);
        }
    }

    /** On a class, it calls a static method. */
    public Sirius call(String name, Object... arguments) {
        Class<?> owner = value instanceof Class<?> type ? type : value.getClass();
        Method method = Stream.of(owner.getMethods())
                .filter(each -> each.getName().equals(name) && takes(each, arguments))
                .findFirst()
                .orElseThrow(() -> mismatch(owner.getName() + "." + name, null));
        try {
            method.trySetAccessible();
            return new Sirius(method.invoke(value, arguments));
        } catch (ReflectiveOperationException e) {
            throw mismatch(name, e);
        }
    }

    Sirius create(Object... arguments) {
        Class<?> type = (Class<?>) value;
        try {
            return new Sirius(Stream.of(type.getConstructors())
                    .filter(each -> takes(each, arguments))
                    .findFirst()
                    .orElseThrow(() -> mismatch(type.getName(), null))
                    .newInstance(arguments));
        } catch (ReflectiveOperationException e) {
            throw mismatch(type.getName(), e);
        }
    }

    /** On an interface, it makes an object that has it. */
    Object implement(InvocationHandler methods) {
        Class<?> type = (Class<?>) value;
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, methods);
    }

    <T> T as(Class<T> type) {
        return type.cast(value);
    }

    Stream<Sirius> each() {
        return List.copyOf((Collection<?>) value).stream().map(Sirius::new);
    }

    private static boolean takes(Executable member, Object[] arguments) {
        Class<?>[] types = member.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i ->
                                arguments[i] == null || types[i].isPrimitive() || types[i].isInstance(arguments[i]));
    }

    private static IllegalStateException mismatch(String name, Throwable cause) {
        return cause instanceof InvocationTargetException thrown
                ? new IllegalStateException("Sirius failed in " + name + ": " + thrown.getCause(), thrown.getCause())
                : new IllegalStateException("This version of Sirius has no " + name, cause);
    }
}
