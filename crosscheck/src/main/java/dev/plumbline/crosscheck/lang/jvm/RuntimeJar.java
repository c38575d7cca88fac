package dev.plumbline.crosscheck.lang.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.jvm.runtime.CallStack;
import dev.plumbline.crosscheck.lang.jvm.runtime.EdgeCounts;
import dev.plumbline.crosscheck.lang.jvm.runtime.EngineLink;
import dev.plumbline.crosscheck.lang.jvm.runtime.ProcessCalls;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowCalls;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowIntegers;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowMath;
import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * The classes that rewritten code calls, as a jar. Some of the JDK's own classes call them too, so
 * it goes on the boot class path. It also names the shadow's agent.
 */
final class RuntimeJar {
  private static final String NAME = "runtime.jar";
  private static final List<Class<?>> CLASSES =
      Stream.of(
              CallStack.class,
              EdgeCounts.class,
              EngineLink.class,
              ProcessCalls.class,
              ShadowCalls.class,
              ShadowIntegers.class,
              ShadowMath.class,
              Step.class,
              Wire.class)
          .<Class<?>>flatMap(type -> Stream.of(type.getNestMembers()))
          .toList();

  private RuntimeJar() {}

  static Path path() {
    return BuildCache.folder(BuildCache.versions(CLASSES), RuntimeJar::write).resolve(NAME);
  }

  private static List<Path> write(Path folder) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(NAME)))) {
      out.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
      out.write(
          "Manifest-Version: 1.0\nPremain-Class: %s\nCan-Retransform-Classes: true\n"
              .formatted(ShadowHost.class.getName())
              .getBytes(UTF_8));
      for (Class<?> type : CLASSES) {
        String name = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new ZipEntry(name));
        out.write(BuildCache.resource(type, "/" + name));
      }
    }
    return List.of();
  }
}
