package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.jvm.runtime.ProcessCalls;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Sends a method's uses of its process to {@link ProcessCalls}. It runs while classes load, and so
 * uses no streams or lambdas, which would load more.
 */
final class ProcessRewriter {
  private static final String CALLS = Type.getInternalName(ProcessCalls.class);
  private static final String RUNTIME = "java/lang/Runtime";
  private static final List<String> REPLACED =
      List.of(
          "java/lang/System.exit",
          "java/lang/IO.readln",
          RUNTIME + ".exit",
          RUNTIME + ".halt",
          RUNTIME + ".addShutdownHook");

  private ProcessRewriter() {}

  static void rewrite(MethodNode method) {
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (node instanceof MethodInsnNode call && REPLACED.contains(call.owner + "." + call.name)) {
        method.instructions.set(call, call(call.name, descriptor(call.owner, call.desc)));
      } else if (node instanceof FieldInsnNode field
          && field.owner.equals("java/io/FileDescriptor")
          && !field.name.equals("err")) {
        method.instructions.set(field, call(field.name, "()" + field.desc));
      } else if (node instanceof InvokeDynamicInsnNode dynamic) {
        for (int i = 0; i < dynamic.bsmArgs.length; i++) {
          if (dynamic.bsmArgs[i] instanceof Handle target
              && REPLACED.contains(target.getOwner() + "." + target.getName())) {
            dynamic.bsmArgs[i] =
                new Handle(
                    Opcodes.H_INVOKESTATIC,
                    CALLS,
                    target.getName(),
                    descriptor(target.getOwner(), target.getDesc()),
                    false);
          }
        }
      }
    }
  }

  /** A receiver becomes the first argument. */
  private static String descriptor(String owner, String own) {
    return owner.equals(RUNTIME) ? "(L" + RUNTIME + ";" + own.substring(1) : own;
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, CALLS, name, descriptor, false);
  }
}
