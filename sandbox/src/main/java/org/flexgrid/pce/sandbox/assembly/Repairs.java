package org.flexgrid.pce.sandbox.assembly;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What has to be mended in the published jars. */
final class Repairs {
    /** Raise it with each change here, so that jars that were fetched before are fetched and mended again. */
    static final int REVISION = 1;

    private static final String SERVICE = "io/atomix/protocols/raft/service/RaftServiceContext";
    private static final String PRIMITIVE_ID = "Lio/atomix/primitive/PrimitiveId;";

    private Repairs() {}

    /** Takes Karaf's system folder. */
    static void apply(Path system) throws IOException {
        widenImports(system.resolve("org/onosproject/onos-core-persistence/1.13.6/onos-core-persistence-1.13.6.jar"));
        snapshotOwnSessions(system.resolve("io/atomix/atomix-raft/3.1.5/atomix-raft-3.1.5.jar"));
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
            Path file = zip.getPath(SERVICE + ".class");
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            new ClassReader(Files.readAllBytes(file))
                    .accept(
                            new ClassVisitor(Opcodes.ASM9, writer) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access, String name, String type, String signature, String[] exceptions) {
                                    MethodVisitor method = super.visitMethod(access, name, type, signature, exceptions);
                                    return name.equals("takeSnapshot") ? new OwnSessions(method) : method;
                                }
                            },
                            0);
            Files.write(file, writer.toByteArray());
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
