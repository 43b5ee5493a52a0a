package org.flexgrid.pce.sandbox.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivilegedAction;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.security.auth.Subject;
import org.flexgrid.pce.sandbox.boot.CurrentUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

class RepairsTest {
    @TempDir
    private Path folder;

    /** Asks for the user as Karaf does. */
    public static final class Asker implements Supplier<Subject> {
        @Override
        @SuppressWarnings("removal")
        public Subject get() {
            return Subject.getSubject(java.security.AccessController.getContext());
        }
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private Path jarOf(Class<?> type) throws IOException {
        Path jar = folder.resolve("copy.jar");
        String file = Type.getInternalName(type) + ".class";
        try (InputStream code = type.getResourceAsStream("/" + file);
                JarOutputStream zip = new JarOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new JarEntry(file));
            code.transferTo(zip);
        }
        return jar;
    }

    @Test
    void aMendedAsmReadsAClassOfAFutureJdk() throws Exception {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17 + 100, Opcodes.ACC_PUBLIC, "Future", null, "java/lang/Number", null);
        byte[] future = writer.toByteArray();
        assertThatThrownBy(() -> new ClassReader(future)).hasMessageContaining("major version");
        Path jar = jarOf(ClassReader.class);

        Repairs.readAnyClassVersion(jar);

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL(), location(ClassReader.class)}, null)) {
            Class<?> mended = loader.loadClass(ClassReader.class.getName());
            Object reader = mended.getConstructor(byte[].class).newInstance(future);
            assertThat(mended.getMethod("getSuperName").invoke(reader)).isEqualTo("java/lang/Number");
        }
    }

    @Test
    void aMendedClassGetsTheCurrentUser() throws Exception {
        Path jar = jarOf(Asker.class);
        Subject user = new Subject();

        Repairs.useCurrentUser(jar);

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL(), location(CurrentUser.class)}, null)) {
            Supplier<?> asker = (Supplier<?>)
                    loader.loadClass(Asker.class.getName()).getConstructor().newInstance();
            Object answer = loader.loadClass(CurrentUser.class.getName())
                    .getMethod("doAs", Subject.class, PrivilegedAction.class)
                    .invoke(null, user, (PrivilegedAction<?>) asker::get);
            assertThat(answer).isSameAs(user);
            assertThat(asker.get()).isNull();
        }
    }
}
