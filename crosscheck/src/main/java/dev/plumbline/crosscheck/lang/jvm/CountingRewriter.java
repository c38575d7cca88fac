package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.EdgeTable;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.lang.jvm.runtime.EdgeCounts;
import dev.plumbline.crosscheck.solver.CodeMap.Event;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a class count its edges: the start of each method, each outcome of each test, and each case
 * of a switch. In the user's own files each line is counted too, so that one can tell which were
 * never reached, and so are each sum, each constant that is stored or compared with, and each
 * overflow of an integer. It adds no branch, so the stack map stays as it is.
 *
 * @param stays whether the class stays loaded from run to run
 */
record CountingRewriter(EdgeTable edges, Code code, boolean stays) {
  private static final String COUNTS = Type.getInternalName(EdgeCounts.class);

  /** The method that takes the place of each instruction that may overflow. */
  private static final Map<Integer, String> CHECKED =
      Map.of(
          Opcodes.IADD,
          "add(III)I",
          Opcodes.ISUB,
          "subtract(III)I",
          Opcodes.IMUL,
          "multiply(III)I",
          Opcodes.LADD,
          "add(JJI)J",
          Opcodes.LSUB,
          "subtract(JJI)J",
          Opcodes.LMUL,
          "multiply(JJI)J",
          Opcodes.L2I,
          "narrow(JI)I");

  /** The type of the second operand of each sum. */
  private static final Map<Integer, String> SUMS =
      Map.of(
          Opcodes.IADD,
          "I",
          Opcodes.ISUB,
          "I",
          Opcodes.LADD,
          "J",
          Opcodes.LSUB,
          "J",
          Opcodes.DADD,
          "D",
          Opcodes.DSUB,
          "D");

  /** The type of the last operand of each store and each comparison of two numbers. */
  private static final Map<Integer, String> OPERANDS =
      Map.of(
          Opcodes.ISTORE, "I",
          Opcodes.LSTORE, "J",
          Opcodes.DSTORE, "D",
          Opcodes.LCMP, "J",
          Opcodes.DCMPL, "D",
          Opcodes.DCMPG, "D");

  /** For the jumps from "equal" to "less or equal", a bit for each outcome on which it is made. */
  private static final int[] JUMPS_ON = {0b01, 0b10, 0b001, 0b110, 0b100, 0b011};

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
          count(method, file, own);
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

  private void count(MethodNode method, String file, boolean own) {
    InsnList steps = method.instructions;
    edges.beginFunction();
    AbstractInsnNode last = steps.getFirst();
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
        steps.insert(node, call("count(I)V", edges.add(file, line, List.of(Event.REACHED))));
        due = false;
      } else if (due && node.getOpcode() >= 0) {
        steps.insertBefore(node, call("count(I)V", edges.add(file, line, List.of(Event.REACHED))));
        due = false;
      }
      if (own) {
        countConstant(steps, node, file, line);
      }
      if (node instanceof TableSwitchInsnNode table) {
        cases.addAll(table.labels);
      } else if (node instanceof LookupSwitchInsnNode lookup) {
        cases.addAll(lookup.labels);
      } else if (node instanceof JumpInsnNode jump
          && node.getOpcode() != Opcodes.GOTO
          && node.getOpcode() != Opcodes.JSR) {
        steps.insertBefore(node, test(node.getOpcode(), isBoolean(last, method), file, line));
        jump.setOpcode(Opcodes.IFNE);
      }
      if (own && SUMS.containsKey(node.getOpcode())) {
        steps.insertBefore(
            node,
            call(
                "signed(%1$sI)%1$s".formatted(SUMS.get(node.getOpcode())),
                edges.add(file, line, List.of(Event.SUM))));
      }
      if (own && CHECKED.containsKey(node.getOpcode())) {
        steps.insertBefore(
            node,
            call(CHECKED.get(node.getOpcode()), edges.add(file, line, List.of(Event.OVERFLOW))));
        steps.remove(node);
      }
      last = node.getOpcode() >= 0 ? node : last;
    }
  }

  /** Turns the operands of a jump into whether to make it. Its sense need not be the source's. */
  private InsnList test(int jump, boolean onBoolean, String file, int line) {
    boolean onOne = jump <= Opcodes.IFLE || jump >= Opcodes.IFNULL;
    boolean onObjects = jump >= Opcodes.IF_ACMPEQ;
    int sort = (jump - (jump >= Opcodes.IFNULL ? Opcodes.IFNULL : Opcodes.IFEQ)) % JUMPS_ON.length;
    InsnList steps = new InsnList();
    if (onOne) {
      steps.add(new InsnNode(onObjects ? Opcodes.ACONST_NULL : Opcodes.ICONST_0));
    }
    steps.add(new LdcInsnNode(JUMPS_ON[sort]));
    List<Event> outcomes =
        sort > 1 ? Event.ORDER : onOne && onBoolean ? Event.TRUTH : Event.EQUALITY;
    String counter =
        onObjects
            ? "identity(Ljava/lang/Object;Ljava/lang/Object;II)Z"
            : sort > 1 ? "order(IIII)Z" : "equality(IIII)Z";
    steps.add(call(counter, edges.add(file, line, outcomes)));
    return steps;
  }

  /** Lets the runtime change a constant that this instruction stores or compares with. */
  private void countConstant(InsnList steps, AbstractInsnNode node, String file, int line) {
    int opcode = node.getOpcode();
    String type =
        opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ICMPLE ? "I" : OPERANDS.get(opcode);
    int operand = type == null ? Opcodes.NOP : node.getPrevious().getOpcode();
    if (operand >= Opcodes.ICONST_M1 && operand <= Opcodes.LDC) {
      steps.insertBefore(
          node, call("constant(%1$sI)%1$s".formatted(type), edges.add(file, line, Event.CONSTANT)));
    }
  }

  private static boolean isBoolean(AbstractInsnNode value, MethodNode method) {
    if (value instanceof VarInsnNode load && load.getOpcode() == Opcodes.ILOAD) {
      List<LocalVariableNode> locals = Objects.requireNonNullElse(method.localVariables, List.of());
      int at = method.instructions.indexOf(load);
      return locals.stream()
          .anyMatch(
              local ->
                  local.index == load.var
                      && local.desc.equals("Z")
                      && method.instructions.indexOf(local.start) <= at
                      && at < method.instructions.indexOf(local.end));
    }
    return (value instanceof MethodInsnNode call && call.desc.endsWith(")Z"))
        || (value instanceof FieldInsnNode field && field.desc.equals("Z"))
        || value.getOpcode() == Opcodes.INSTANCEOF;
  }

  /** The method is given as its name and then its descriptor. */
  private static InsnList call(String method, int edge) {
    int split = method.indexOf('(');
    InsnList call = new InsnList();
    call.add(new LdcInsnNode(edge));
    call.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            COUNTS,
            method.substring(0, split),
            method.substring(split),
            false));
    return call;
  }
}
