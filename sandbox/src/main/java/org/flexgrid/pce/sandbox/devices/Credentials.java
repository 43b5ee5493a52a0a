package org.flexgrid.pce.sandbox.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;

/** Makes passwords and SSH keys, in files that only their owner can read. */
final class Credentials {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Credentials() {}

    static void newPassword(Path file) throws IOException {
        byte[] secret = new byte[12];
        RANDOM.nextBytes(secret);
        writeSecret(file, HexFormat.of().formatHex(secret));
    }

    /** In OpenSSH's format, with its public half and its fingerprint beside it. ECDSA needs no further library in a client. */
    static void newKey(Path file) throws IOException {
        try {
            KeyPair pair = KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, 256);
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(pair, "", null, text);
            writeSecret(file, text.toString(UTF_8));
            Files.writeString(publicKey(file), PublicKeyEntry.toString(pair.getPublic()) + "\n");
            Files.writeString(fingerprint(file), KeyUtils.getFingerPrint(pair.getPublic()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This JDK cannot make an ECDSA key: " + e.getMessage(), e);
        }
    }

    static Path publicKey(Path key) {
        return key.resolveSibling(key.getFileName() + ".pub");
    }

    static Path fingerprint(Path key) {
        return key.resolveSibling(key.getFileName() + ".fingerprint");
    }

    static void writeSecret(Path file, String text) throws IOException {
        Files.deleteIfExists(file);
        Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(file, text);
    }
}
