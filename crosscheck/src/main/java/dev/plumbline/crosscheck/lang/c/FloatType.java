package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.util.stream.Stream;

/** A floating-point type of C, by its name in LLVM and the suffix of its functions. */
enum FloatType {
  FLOAT("float", "f", 0),
  DOUBLE("double", "", 1),
  LONG_DOUBLE("x86_fp80", "l", 2);

  /** Any of them, as a group of a pattern. */
  static final String ANY = "(float|double|x86_fp80)";

  final String inLlvm;
  final String suffix;

  /** Its number in the runtime. */
  final int code;

  FloatType(String inLlvm, String suffix, int code) {
    this.code = code;
    this.inLlvm = inLlvm;
    this.suffix = suffix;
  }

  static FloatType named(String inLlvm) {
    return Stream.of(values()).filter(type -> type.inLlvm.equals(inLlvm)).findFirst().orElseThrow();
  }

  /** The literal of a handle. LLVM writes a float as the double of the same value. */
  String handle(int index) {
    return switch (this) {
      case FLOAT -> "0x%016X".formatted(0x7FF8000000000000L | (long) index << 29);
      case DOUBLE -> "0x%08X%08X".formatted(Wire.DOUBLE_TAG, index);
      case LONG_DOUBLE -> "0xK7FFF%08X%08X".formatted(Wire.DOUBLE_TAG | 1 << 31, index);
    };
  }
}
