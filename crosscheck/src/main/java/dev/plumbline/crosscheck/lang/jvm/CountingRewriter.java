package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.EdgeTable;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.lang.jvm.runtime.EdgeCounts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Makes a class count its edges: the start of each method, both outcomes of each branch, and each
 * case of a switch. In the user's own files each line is counted too, so that one can tell which
 * were never reached. It adds no branch, so the stack map stays as it is.
 *
 * @param stays whether the class stays loaded from run to run
 */
record CountingRewriter(EdgeTable edges, Code code, boolean stays) {
  private static final String COUNTS = Type.getInternalName(EdgeCounts.class);

  /** The class as it is, if it cannot be read or would grow too large. */
  byte[] rewrite(byte[] bytes) {
    try {
      ClassNode type = new ClassNode();
      ClassReader reader = new ClassReader(bytes);
      reader.accept(type, 0);
      String file = ClassRewriter.fileOf(type);
      boolean own = code.source(file).origin() == SourceText.Origin.OWN;
      for (MethodNode method : type.methods) {
        ProcessRewriter.rewrite(method);
        if (stays && method.name.equals("<clinit>")) {
          pause(method.instructions);
        } else if (!isBoilerplate(method)) {
          count(method.instructions, file, own);
        }
      }
      ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      return writer.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return bytes;
    }
  }

  /** Whether it only hands something on, as an empty constructor and the methods of a record do. */
  private static boolean isBoilerplate(MethodNode method) {
    List<AbstractInsnNode> steps =
        Stream.of(method.instructions.toArray()).filter(node -> node.getOpcode() >= 0).toList();
    return steps.size() <= 4
        && (method.name.equals("<init>")
            || (method.access & Opcodes.ACC_BRIDGE) != 0
            || steps.stream()
                .anyMatch(
                    node ->
                        node.getOpcode() == Opcodes.GETFIELD
                            || node.getOpcode() == Opcodes.INVOKEDYNAMIC));
  }

  private static void pause(InsnList steps) {
    for (AbstractInsnNode node : steps.toArray()) {
      if (node.getOpcode() == Opcodes.RETURN) {
        steps.insertBefore(
            node, new MethodInsnNode(Opcodes.INVOKESTATIC, COUNTS, "resume", "()V", false));
      }
    }
    steps.insert(new MethodInsnNode(Opcodes.INVOKESTATIC, COUNTS, "pause", "()V", false));
  }

  private void count(InsnList steps, String file, boolean own) {
    Set<LabelNode> cases = new HashSet<>();
    boolean due = true;
    int line = 0;
    for (AbstractInsnNode node : steps.toArray()) {
      if (node instanceof LineNumberNode number) {
        line = number.line;
        due |= own;
      } else if (node instanceof LabelNode label) {
        due |= cases.contains(label);
      } else if (due && node.getOpcode() == Opcodes.NEW) {
        // The stack map knows a new object by the label that stands just before it.
        steps.insert(node, call("count", edges.add(file, line)));
        due = false;
      } else if (due && node.getOpcode() >= 0) {
        steps.insertBefore(node, call("count", edges.add(file, line)));
        due = false;
      }
      if (node instanceof TableSwitchInsnNode table) {
        cases.addAll(table.labels);
      } else if (node instanceof LookupSwitchInsnNode lookup) {
        cases.addAll(lookup.labels);
      } else if (node instanceof JumpInsnNode
          && node.getOpcode() != Opcodes.GOTO
          && node.getOpcode() != Opcodes.JSR) {
        int jump = edges.add(file, line);
        edges.add(file, line);
        steps.insertBefore(node, call("count", jump));
        steps.insert(node, call("fallThrough", jump));
      }
    }
  }

  private static InsnList call(String name, int edge) {
    InsnList call = new InsnList();
    call.add(new LdcInsnNode(edge));
    call.add(new MethodInsnNode(Opcodes.INVOKESTATIC, COUNTS, name, "(I)V", false));
    return call;
  }
}
