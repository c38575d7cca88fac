package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.jvm.runtime.CallStack;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowCalls;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowIntegers;
import dev.plumbline.crosscheck.lang.jvm.runtime.ShadowMath;
import dev.plumbline.crosscheck.shadow.Constant;
import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Rewrites one method. It adds no branch, so the stack map only gains the local for the method's
 * depth. It runs while classes load, and so uses no streams or lambdas, which would load more.
 */
final class MethodRewriter {
  private static final String CALLS = Type.getInternalName(ShadowCalls.class);
  private static final String MATH = Type.getInternalName(ShadowMath.class);
  private static final String INTEGERS = Type.getInternalName(ShadowIntegers.class);
  private static final String STACK = Type.getInternalName(CallStack.class);

  /** In the order of their opcodes, each of which has a form for int, long, float and double. */
  private static final List<Step> ARITHMETIC =
      List.of(Step.ADD, Step.SUB, Step.MUL, Step.DIV, Step.REM, Step.NEG);

  /** The orders at which the jumps from IFEQ to IFLE are taken. */
  private static final List<Integer> TAKEN =
      List.of(
          Wire.EQUAL,
          Wire.LESS | Wire.GREATER,
          Wire.LESS,
          Wire.EQUAL | Wire.GREATER,
          Wire.GREATER,
          Wire.EQUAL | Wire.LESS);

  private final MethodNode method;
  private final @Nullable String file;
  private final int depthLocal;
  private int place = -1;
  private boolean changed;

  /** The file is null for the plumbing of the JDK. */
  MethodRewriter(MethodNode method, @Nullable String file) {
    this.method = method;
    this.file = file;
    depthLocal = method.maxLocals;
  }

  /** Returns whether anything was changed. */
  boolean rewrite() {
    for (AbstractInsnNode node : method.instructions.toArray()) {
      int opcode = node.getOpcode();
      if (node instanceof LineNumberNode line && file != null) {
        place = CallStack.place(file, line.line);
      } else if (node instanceof FrameNode frame && file != null) {
        addDepth(frame);
      } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN && file != null) {
        before(node, new VarInsnNode(Opcodes.ILOAD, depthLocal), call(STACK, "leave", "(I)V"));
      } else if (node instanceof MethodInsnNode call) {
        rewriteCall(call);
      } else if (node instanceof InvokeDynamicInsnNode dynamic) {
        redirectReferences(dynamic);
      } else if (node instanceof LdcInsnNode literal && file != null) {
        rewriteLiteral(literal);
      } else {
        rewriteInstruction(node, opcode);
      }
    }
    if (file != null && method.instructions.size() > 0) {
      before(
          method.instructions.getFirst(),
          call(STACK, "enter", "()I"),
          new VarInsnNode(Opcodes.ISTORE, depthLocal));
    }
    return changed;
  }

  private void addDepth(FrameNode frame) {
    int slots =
        frame.local.size()
            + Collections.frequency(frame.local, Opcodes.DOUBLE)
            + Collections.frequency(frame.local, Opcodes.LONG);
    frame.local.addAll(Collections.nCopies(depthLocal - slots, Opcodes.TOP));
    frame.local.add(Opcodes.INTEGER);
  }

  private void rewriteInstruction(AbstractInsnNode node, int opcode) {
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DNEG && (opcode - Opcodes.IADD) % 4 >= 2) {
      Step step = ARITHMETIC.get((opcode - Opcodes.IADD) / 4);
      boolean isFloat = (opcode - Opcodes.IADD) % 4 == 2;
      if (step == Step.NEG) {
        before(node, new InsnNode(isFloat ? Opcodes.FCONST_0 : Opcodes.DCONST_0));
      }
      replace(
          node,
          new LdcInsnNode(step.code()),
          call(CALLS, "arithmetic", isFloat ? "(FFI)F" : "(DDI)D"));
    } else if (opcode >= Opcodes.FCMPL && opcode <= Opcodes.DCMPG) {
      boolean nanIsLess = opcode == Opcodes.FCMPL || opcode == Opcodes.DCMPL;
      int jump = node.getNext().getOpcode() - Opcodes.IFEQ;
      int mask = jump >= 0 && jump < TAKEN.size() ? TAKEN.get(jump) : 0;
      mask |= (mask & (nanIsLess ? Wire.LESS : Wire.GREATER)) == 0 ? 0 : Wire.UNORDERED;
      replace(
          node,
          new LdcInsnNode(mask),
          new LdcInsnNode(nanIsLess ? -1 : 1),
          call(CALLS, "compare", opcode <= Opcodes.FCMPG ? "(FFII)I" : "(DDII)I"));
    } else {
      switch (opcode) {
        case Opcodes.F2D -> replace(node, call(CALLS, "widen", "(F)D"));
        case Opcodes.D2F -> replace(node, call(CALLS, "narrow", "(D)F"));
        case Opcodes.L2D -> replace(node, call(INTEGERS, "toDouble", "(J)D"));
        case Opcodes.L2F -> replace(node, call(INTEGERS, "toFloat", "(J)F"));
        case Opcodes.I2D ->
            replace(node, new InsnNode(Opcodes.I2L), call(INTEGERS, "toDouble", "(J)D"));
        case Opcodes.I2F ->
            replace(node, new InsnNode(Opcodes.I2L), call(INTEGERS, "toFloat", "(J)F"));
        case Opcodes.IMUL -> watchInteger(node, "multiply", "(II)I");
        case Opcodes.LMUL -> watchInteger(node, "multiply", "(JJ)J");
        case Opcodes.LSHL -> watchInteger(node, "shiftLeft", "(JI)J");
        case Opcodes.IDIV -> watchInteger(node, "divide", "(II)I");
        case Opcodes.LDIV -> watchInteger(node, "divide", "(JJ)J");
        case Opcodes.IREM -> watchInteger(node, "remainder", "(II)I");
        case Opcodes.LREM -> watchInteger(node, "remainder", "(JJ)J");
        case Opcodes.ISHR -> watchInteger(node, "shiftRight", "(II)I");
        case Opcodes.LSHR -> watchInteger(node, "shiftRight", "(JI)J");
        case Opcodes.D2I, Opcodes.D2L -> unwrap(node, Type.DOUBLE_TYPE, Step.TRUNC);
        case Opcodes.F2I, Opcodes.F2L -> unwrap(node, Type.FLOAT_TYPE, Step.TRUNC);
        default -> {
          // It has nothing to do with floating point.
        }
      }
    }
  }

  /** Neither the JDK nor a hash code divides a coordinate. */
  private void watchInteger(AbstractInsnNode node, String name, String descriptor) {
    if (file != null && !JdkCalls.isJdk(file) && !method.name.equals("hashCode")) {
      replace(node, call(INTEGERS, name, descriptor));
    }
  }

  private void rewriteLiteral(LdcInsnNode literal) {
    if ((literal.cst instanceof Double || literal.cst instanceof Float)
        && Constant.isNotable(((Number) literal.cst).doubleValue())) {
      replace(
          literal,
          new LdcInsnNode(literal.cst),
          call(CALLS, "constant", literal.cst instanceof Float ? "(F)F" : "(D)D"));
    }
  }

  private void rewriteCall(MethodInsnNode call) {
    nameLine(call);
    String own = JdkCalls.followed(call.owner, call.name, call.desc);
    Step fate = JdkCalls.fate(call.owner, call.name, call.desc, file == null ? "" : method.name);
    if (file != null && JdkCalls.isUnknown(call.owner, call.name, call.desc)) {
      before(call, call(CALLS, "lose", "()V"));
    }
    if (call.owner.startsWith("java/math/Big")
        && call.desc.startsWith("(L" + call.owner + ";)")
        && (call.name.equals("multiply") || call.name.equals("compareTo"))) {
      before(
          call,
          new InsnNode(Opcodes.DUP2),
          call(INTEGERS, call.name, "(Ljava/lang/Number;Ljava/lang/Number;)V"));
    }
    if (own != null) {
      replace(call, call(MATH, own, call.desc));
    } else if (file != null
        && JdkCalls.convertsNumber(call.owner, call.name)
        && call.getOpcode() == Opcodes.INVOKEVIRTUAL) {
      replace(call, call(INTEGERS, call.name, "(Ljava/lang/Number;" + call.desc.substring(1)));
    } else if (call.owner.equals("java/math/BigInteger") && call.name.equals("divide")) {
      replace(call, call(INTEGERS, call.name, "(Ljava/math/BigInteger;" + call.desc.substring(1)));
    } else if (JdkCalls.formats(call.name, call.desc)) {
      Type[] types = Type.getArgumentTypes(call.desc);
      before(
          call,
          call(CALLS, "unwrap", "(Ljava/lang/Object;)Ljava/lang/Object;"),
          new TypeInsnNode(Opcodes.CHECKCAST, types[types.length - 1].getInternalName()));
    } else if (fate != null) {
      unwrapArguments(call, Type.getArgumentTypes(call.desc), fate);
    }
  }

  /** The arguments from the first number on wait in spare locals. */
  private void unwrapArguments(AbstractInsnNode call, Type[] types, Step fate) {
    int first = 0;
    while (first < types.length && !isFloating(types[first])) {
      first++;
    }
    for (int i = types.length - 1; i >= first; i--) {
      before(call, new VarInsnNode(types[i].getOpcode(Opcodes.ISTORE), depthLocal + 1 + 2 * i));
    }
    for (int i = first; i < types.length; i++) {
      before(call, new VarInsnNode(types[i].getOpcode(Opcodes.ILOAD), depthLocal + 1 + 2 * i));
      if (isFloating(types[i])) {
        unwrap(call, types[i], fate);
      }
    }
  }

  private static boolean isFloating(Type type) {
    return type.getSort() == Type.DOUBLE || type.getSort() == Type.FLOAT;
  }

  private void redirectReferences(InvokeDynamicInsnNode dynamic) {
    nameLine(dynamic);
    for (int i = 0; i < dynamic.bsmArgs.length; i++) {
      if (dynamic.bsmArgs[i] instanceof Handle target) {
        String own = JdkCalls.followed(target.getOwner(), target.getName(), target.getDesc());
        dynamic.bsmArgs[i] =
            own == null
                ? target
                : new Handle(Opcodes.H_INVOKESTATIC, MATH, own, target.getDesc(), false);
        changed |= own != null;
        // What a reference does with its numbers cannot be watched.
        if (file != null
            && own == null
            && (JdkCalls.isUnknown(target.getOwner(), target.getName(), target.getDesc())
                || (target.getOwner().startsWith("java/math/Big")
                    && (target.getName().equals("divide")
                        || target.getName().endsWith("Value"))))) {
          before(dynamic, call(CALLS, "lose", "()V"));
        }
      }
    }
    if (dynamic.name.startsWith("makeConcat")) {
      unwrapArguments(dynamic, Type.getArgumentTypes(dynamic.desc), Step.PRINT);
    }
  }

  private void unwrap(AbstractInsnNode user, Type type, Step step) {
    nameLine(user);
    before(
        user,
        new LdcInsnNode(step.code()),
        call(CALLS, "unwrap", Type.getMethodDescriptor(type, type, Type.INT_TYPE)));
  }

  private void nameLine(AbstractInsnNode node) {
    if (place >= 0) {
      before(
          node,
          new VarInsnNode(Opcodes.ILOAD, depthLocal),
          new LdcInsnNode(place),
          call(STACK, "at", "(II)V"));
    }
  }

  private void replace(AbstractInsnNode old, AbstractInsnNode... nodes) {
    nameLine(old);
    before(old, nodes);
    method.instructions.remove(old);
  }

  private void before(AbstractInsnNode next, AbstractInsnNode... nodes) {
    for (AbstractInsnNode node : nodes) {
      method.instructions.insertBefore(next, node);
    }
    changed = true;
  }

  private static MethodInsnNode call(String owner, String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
