package dev.plumbline.crosscheck.lang.jvm;

import java.lang.instrument.ClassFileTransformer;
import java.net.URLClassLoader;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the classes of a program, and those of the JDK that take handles, as they are loaded.
 */
final class ClassRewriter implements ClassFileTransformer {
  private static final byte[] UNCHANGED = {};

  /** Each run loads the program again. */
  private final Map<String, byte[]> rewritten = new ConcurrentHashMap<>();

  private volatile String failure = "";

  /** Why some class has been left as it was; empty if none has. */
  String failure() {
    return failure;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (name == null
        || !(loader instanceof URLClassLoader
            || (JdkCalls.isJdk(name) && JdkCalls.takesHandles(name)))) {
      return null;
    }
    byte[] known = rewritten.get(name);
    if (known == null) {
      try {
        known = rewrite(bytes);
        rewritten.put(name, known);
      } catch (RuntimeException e) {
        // The JVM would ignore this, and the class would take handles for NaN.
        failure = "the class " + name + " cannot be rewritten (" + e.getMessage() + ")";
        return null;
      }
    }
    return known.length == 0 ? null : known;
  }

  /** The name of a class's source, from the root of its packages. */
  static String fileOf(ClassNode type) {
    String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
    return type.sourceFile == null ? type.name + ".class" : folder + type.sourceFile;
  }

  static byte[] rewrite(byte[] bytes) {
    ClassNode type = new ClassNode();
    ClassReader reader = new ClassReader(bytes);
    reader.accept(type, ClassReader.EXPAND_FRAMES);
    String file = JdkCalls.isPlumbing(type.name) ? null : fileOf(type);
    boolean changed = false;
    for (MethodNode method : type.methods) {
      if (file != null) {
        ProcessRewriter.rewrite(method);
      }
      changed |= new MethodRewriter(method, file).rewrite();
    }
    if (!changed) {
      return UNCHANGED;
    }
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }
}
