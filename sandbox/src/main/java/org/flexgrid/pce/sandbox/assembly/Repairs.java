package org.flexgrid.pce.sandbox.assembly;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.boot.CurrentUser;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What has to be mended in the published jars. */
final class Repairs {
    /** Raise it with each change here, so that jars that were fetched before are fetched and mended again. */
    static final int REVISION = 3;

    /** From Karaf's folder. */
    static final String ATOMIX = "system/io/atomix/atomix-raft/3.1.5/atomix-raft-3.1.5.jar";

    private static final String SERVICE = "io/atomix/protocols/raft/service/RaftServiceContext";
    private static final String PRIMITIVE_ID = "Lio/atomix/primitive/PrimitiveId;";
    private static final String SUBJECT = "javax/security/auth/Subject";
    private static final String JAAS_HELPER = "org/apache/karaf/util/jaas/JaasHelper";
    private static final String CURRENT_USER = Type.getInternalName(CurrentUser.class);

    private Repairs() {}

    /** Takes Karaf's folder. The result is the same for every JDK. */
    static void apply(Path karaf) throws IOException {
        Path system = karaf.resolve("system");
        widenImports(system.resolve("org/onosproject/onos-core-persistence/1.13.6/onos-core-persistence-1.13.6.jar"));
        snapshotOwnSessions(karaf.resolve(ATOMIX));
        readAnyClassVersion(system.resolve("org/ow2/asm/asm/9.1/asm-9.1.jar"));
        addCurrentUser(karaf.resolve("lib/boot/flexgrid-current-user.jar"));
        for (Path jar : files(system.resolve("org/apache/karaf"), ".jar")) {
            useCurrentUser(jar);
        }
    }

    /** The last onos-core-persistence to be published is 1.13, which works with ONOS 2 but does not say so. */
    private static void widenImports(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path file = zip.getPath(JarFile.MANIFEST_NAME);
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            Attributes headers = manifest.getMainAttributes();
            headers.putValue(
                    "Import-Package", headers.getValue("Import-Package").replace("[1.13,2)", "[1.13,3)"));
            try (OutputStream stream = Files.newOutputStream(file)) {
                manifest.write(stream);
            }
        }
    }

    /**
     * Atomix writes all sessions into each primitive's snapshot. At the next boot they all fall to the first primitive,
     * and so do their later writes. This makes it ask for the sessions by the primitive's id.
     */
    private static void snapshotOwnSessions(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            rewrite(
                    zip.getPath(SERVICE + ".class"),
                    (name, method) -> name.startsWith("takeSnapshot(") ? new OwnSessions(method) : method);
        }
    }

    /**
     * SPI Fly reads the JDK's own classes with ASM, and each ASM refuses those of a later JDK. Only their supertypes are
     * wanted, so this drops the check, where a newer ASM would last until the next JDK.
     */
    static void readAnyClassVersion(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            rewrite(
                    zip.getPath("org/objectweb/asm/ClassReader.class"),
                    (name, method) -> name.equals("<init>([BIZ)V") ? new NoVersionCheck(method) : method);
        }
    }

    private static void addCurrentUser(Path jar) throws IOException {
        try (InputStream code = requireNonNull(CurrentUser.class.getResourceAsStream("/" + CURRENT_USER + ".class"));
                JarOutputStream zip = new JarOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new JarEntry(CURRENT_USER + ".class"));
            code.transferTo(zip);
        }
    }

    /** From JDK 23, Subject.getSubject throws. Karaf calls it for each event and each shell command. */
    static void useCurrentUser(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path file : files(zip.getPath("/"), ".class")) {
                if (Files.readString(file, ISO_8859_1).contains(SUBJECT)) {
                    rewrite(file, (name, method) -> new ToCurrentUser(method));
                }
            }
        }
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** Passes each method of a class through the change, which is told its name and descriptor. */
    private static void rewrite(Path file, BiFunction<String, MethodVisitor, MethodVisitor> change) throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(Files.readAllBytes(file))
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String type, String signature, String[] exceptions) {
                                return change.apply(
                                        name + type, super.visitMethod(access, name, type, signature, exceptions));
                            }
                        },
                        0);
        Files.write(file, writer.toByteArray());
    }

    /** Sets the constructor's third parameter, checkClassVersion, to false. */
    private static final class NoVersionCheck extends MethodVisitor {
        NoVersionCheck(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            super.visitInsn(Opcodes.ICONST_0);
            super.visitVarInsn(Opcodes.ISTORE, 3);
        }
    }

    /** Turns Subject.getSubject(context) into CurrentUser.get(), and JaasHelper.doAs into CurrentUser.doAs. */
    private static final class ToCurrentUser extends MethodVisitor {
        ToCurrentUser(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            if (owner.equals(SUBJECT) && name.equals("getSubject")) {
                super.visitInsn(Opcodes.POP);
                super.visitMethodInsn(opcode, CURRENT_USER, "get", "()L" + SUBJECT + ";", false);
            } else {
                boolean logsIn = owner.equals(JAAS_HELPER) && name.equals("doAs");
                super.visitMethodInsn(opcode, logsIn ? CURRENT_USER : owner, name, type, isInterface);
            }
        }
    }

    /** Turns getSessions() into getSessions(primitiveId). */
    private static final class OwnSessions extends MethodVisitor {
        OwnSessions(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            boolean asksForAll = name.equals("getSessions") && type.startsWith("()");
            if (asksForAll) {
                super.visitVarInsn(Opcodes.ALOAD, 0);
                super.visitFieldInsn(Opcodes.GETFIELD, SERVICE, "primitiveId", PRIMITIVE_ID);
            }
            super.visitMethodInsn(
                    opcode, owner, name, asksForAll ? type.replace("()", "(" + PRIMITIVE_ID + ")") : type, isInterface);
        }
    }
}
