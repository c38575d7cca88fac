/* What a rewritten C or C++ program calls in the place of its floating-point instructions.
 *
 * It computes what the machine would, keeps that behind a handle, and reports the step to the
 * engine. The class Wire describes the messages. ProgramRewriter puts its numbers before this text,
 * with the tables `files` and `literals`. */
#include <complex.h>
#include <errno.h>
#include <float.h>
#include <math.h>
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0
#endif

typedef long double wide;
enum { SLOTS = 1 << 20, ENGINE_LEFT = 97 };

static int engine;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char outbox[1 << 16];
static size_t filled;
static wide machine[MOST_STEPS];
static int count = 1;
static int unbounded; /* Whether an integer can be a handle. */
static int fusion;    /* Which product of a sum is fused with it: none, the first or the second. */
static struct { int first, second; } factors[MOST_STEPS]; /* Those of each product. */

/* The sites, as a hash table of callers and lines. A site's number is its slot. */
static struct { int caller, file, line, settled, notes; } sites[SLOTS];
static int site_count;
static _Thread_local struct { int file, line; } stack[DEEPEST];
static _Thread_local int depth;

int pl_enter(void) { return depth; }
void pl_leave(int own) { depth = own; }
void pl_at(int own, int file, int line) {
  if (own >= DEEPEST) return;
  stack[own].file = file;
  stack[own].line = line;
  depth = own + 1;
}

static void flush(void) {
  int saved = errno;
  for (size_t at = 0; at < filled;) {
    ssize_t sent = send(engine, outbox + at, filled - at, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) _exit(ENGINE_LEFT);
    if (sent > 0) at += sent;
  }
  filled = 0;
  errno = saved;
}

static void report_halves(int step, int detail, int site, int first, int second, double high, double low) {
  struct { int16_t step, detail; int32_t site, first, second; double high, low; } message =
      {step, detail, site, first, second, high, low};
  if (filled > sizeof outbox / 2) flush();
  memcpy(outbox + filled, &message, sizeof message);
  filled += sizeof message;
}

static void report(int step, int detail, int site, int first, int second, wide value) {
  double high = value;
  report_halves(step, detail, site, first, second, high, isfinite(high) ? value - high : 0);
}

/* Waits for a reply. The machine's own value is kept if that is what it says. */
static wide ask(wide own, int *remark) {
  double reply[3];
  flush();
  for (size_t at = 0; at < sizeof reply;) {
    ssize_t got = recv(engine, (char *)reply + at, sizeof reply - at, 0);
    if (got == 0 || (got < 0 && errno != EINTR)) _exit(ENGINE_LEFT);
    if (got > 0) at += got;
  }
  if (remark) *remark = reply[2];
  double high = own, low = isfinite(high) ? own - high : 0;
  return reply[0] == high && reply[1] == low ? own : (wide)reply[0] + reply[1];
}

static int site_within(int caller, int file, int line) {
  int slot = (caller * 0x9E3779B1u + file * 0x85EBCA6Bu + line * 0xC2B2AE35u) >> 12;
  for (; slot == 0 || sites[slot].line; slot = (slot + 1) % SLOTS) {
    if (slot && sites[slot].caller == caller && sites[slot].file == file && sites[slot].line == line)
      return slot;
  }
  if (site_count >= SLOTS / 2) return caller;
  site_count++;
  sites[slot].caller = caller;
  sites[slot].file = file;
  sites[slot].line = line;
  size_t length = strlen(files[file]);
  report(PL_SITE, length, slot, caller, line, 0);
  memcpy(outbox + filled, files[file], length);
  filled += length;
  return slot;
}

static int here(void) {
  int site = 0;
  for (int i = 0; i < depth; i++) site = site_within(site, stack[i].file, stack[i].line);
  return site;
}

/* The engine leaves before the table is full, and the wait for a reply then ends the program. */
static int store(wide value) {
  if (count == MOST_STEPS) ask(0, 0);
  machine[count] = value;
  return count++;
}

static int constant(wide value, int type, int site) {
  report(PL_CONSTANT, ASKS, site, 0, 0, value);
  value = ask(value, 0);
  return store(type == 0 ? (float)value : type == 1 ? (double)value : value);
}

static void begin(void) {
  int saved = errno;
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  const char *path = getenv("PLUMBLINE_SHADOW"), *way = getenv("PLUMBLINE_FUSION");
  strncpy(address.sun_path, path ? path : "", sizeof address.sun_path - 1);
  fusion = way ? *way - '0' : 0;
  engine = socket(AF_UNIX, SOCK_STREAM, 0);
  if (connect(engine, (struct sockaddr *)&address, sizeof address)) _exit(ENGINE_LEFT);
  ask(0, 0);
  for (size_t i = 1; i < sizeof literals / sizeof *literals; i++) {
    int site = literals[i].line ? site_within(0, literals[i].file, literals[i].line) : 0;
    constant(literals[i].value, literals[i].type, site);
  }
  errno = saved;
}

/* The runtime starts when it is first needed. Not every system lets its constructor run before those
 * of the program, which may compute already. */
static void start(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, begin);
}

static void enter(void) {
  start();
  pthread_mutex_lock(&lock);
}

/* A number of any type: its machine value, and its index if it is a handle. */
typedef struct { wide value; int index; } operand;
static const operand NONE = {0, 0};

static operand known(uint32_t index, wide plain) {
  if (!index || index >= MOST_STEPS) return (operand){plain, 0};
  start();
  return (operand){machine[index], index};
}

/* The value with index 0 is 0. */
static int reported(operand a) {
  if (a.index || (a.value == 0 && !signbit(a.value))) return a.index;
  report(PL_PLAIN, 0, 0, 0, 0, a.value);
  return store(a.value);
}

static int make(int step, operand a, operand b, wide result) {
  enter();
  int first = reported(a), second = reported(b);
  report(step, 0, here(), first, second, result);
  int index = store(result);
  if (fusion && step == PL_MUL && first && second) factors[index].first = first, factors[index].second = second;
  pthread_mutex_unlock(&lock);
  return index;
}

/* The outcome to go on with. It has an index only if it is an integer past all bounds. */
static operand decide(int step, int detail, operand a, operand b, wide outcome) {
  enter();
  int first = reported(a), second = reported(b), site = here(), remark = 0;
  int asks = step != PL_PRINT && step != PL_LOSE && !sites[site].settled;
  report(step, detail | (asks ? ASKS : 0), site, first, second, outcome);
  if (asks) outcome = ask(outcome, &remark);
  else if (step == PL_PRINT) flush();
  sites[site].settled |= remark == SETTLED;
  unbounded |= remark == NEXT_VALUE;
  operand taken = {outcome, remark == NEXT_VALUE ? store(outcome) : 0};
  pthread_mutex_unlock(&lock);
  return taken;
}

static int computed_constant(wide value, int type) {
  enter();
  int index = constant(value, type, here());
  pthread_mutex_unlock(&lock);
  return index;
}

void pl_unfollowed(void) { decide(PL_UNFOLLOWED, 0, NONE, NONE, 0); }

/* Tells of something that makes no value. It is sent at once, since the program may crash next. */
static void note(int step, double high, double low) {
  enter();
  int site = here();
  if (sites[site].notes++ < MOST_NOTES) {
    report_halves(step, 0, site, 0, 0, high, low);
    flush();
  }
  pthread_mutex_unlock(&lock);
}

void pl_lose(void) { note(PL_LOSE, 0, 0); }

void pl_divided(int inexact, int step, double dividend, double divisor) {
  if (inexact) note(step, dividend, divisor);
}

void pl_multiplied(double a, double b) {
  if (fabs(a) >= LARGE_FACTOR || fabs(b) >= LARGE_FACTOR) note(PL_PRODUCT, a, b);
}

__attribute__((destructor)) static void end(void) { flush(); }

/* Handles, for each type. */
typedef union { float number; uint32_t bits; } float_bits;
typedef union { double number; uint64_t bits; } double_bits;


static float wrapf(int index) { return (float_bits){.bits = FLOAT_TAG + index}.number; }
static double wrap(int index) {
  return (double_bits){.bits = (uint64_t)DOUBLE_TAG << 32 | index}.number;
}

static operand peekf(float a) { return known((float_bits){a}.bits - FLOAT_TAG, a); }
static operand peek(double a) {
  uint64_t bits = (double_bits){a}.bits;
  return known(bits >> 32 == DOUBLE_TAG ? bits : 0, a);
}

/* Any other long double is a double, whose functions serve, or else is not followed. */
#if LDBL_MANT_DIG == 64
typedef union { wide number; struct { uint32_t index, tag; uint16_t exponent; } bits; } wide_bits;
static wide wrapl(int index) {
  return (wide_bits){.bits = {index, DOUBLE_TAG | 1u << 31, 0x7FFF}}.number;
}
static operand peekl(wide a) {
  wide_bits parts = {a};
  return known(isnan(a) && parts.bits.tag == (DOUBLE_TAG | 1u << 31) ? parts.bits.index : 0, a);
}
#else
#define peekl peek
#endif

/* An integer that was read from memory may be a handle, or have the bits of a number of the input. */
void pl_load_i32(uint32_t bits) {
  if (bits == DOUBLE_TAG || bits - FLOAT_TAG - 1 < MOST_STEPS) note(PL_LOAD, NAN, 0);
}
void pl_load_i64(uint64_t bits) {
  double number = (double_bits){.bits = bits}.number;
  if (bits >> 32 == DOUBLE_TAG ? !unbounded : fabs(number) > 0x1p-100 && fabs(number) < 0x1p100) note(PL_LOAD, number, 0);
}

/* An integer's handle has the bits of a double's. */
static int64_t integer(operand a) {
  return a.index ? (int64_t)DOUBLE_TAG << 32 | a.index : (int64_t)a.value;
}
static operand peek_integer(int64_t a) { return known(unbounded && a >> 32 == DOUBLE_TAG ? a : 0, a); }

static operand whole(double value) {
  if (value == 0) return NONE;
  enter();
  report(PL_WHOLE, 0, 0, 0, 0, value);
  operand leaf = {value, store(value)};
  pthread_mutex_unlock(&lock);
  return leaf;
}

/* The index of a converted integer of 128 bits. One that no double holds is sent in three parts. */
static int from_halves(int is_signed, uint64_t high, uint64_t low, wide converted) {
  int minus = is_signed && high >> 63;
  if (minus) low = -low, high = ~high + !low;
  double sign = minus ? -1 : 1;
  if (!high && low < 1ull << 53) {
    operand leaf = whole(sign * low);
    return leaf.value == converted ? leaf.index : make(PL_COPY, leaf, NONE, converted);
  }
  uint64_t mask = (1ull << 43) - 1;
  operand middle = whole(sign * 0x1p43 * ((low >> 43 | high << 21) & mask)), bottom = whole(sign * (low & mask));
  operand top = whole(sign * 0x1p86 * (high >> 22));
  if (!top.index) return make(PL_COPY, middle, bottom, converted);
  return make(PL_COPY, top, known(make(PL_COPY, middle, bottom, middle.value + bottom.value), 0), converted);
}

/* In these, T is a type and S its suffix. The machine's operands are x and y. */
#define STEP(T, S, step, result, second, picks)                    \
  operand p = peek##S(a), q = second;                              \
  T x = p.value, y = q.value, r = result;                          \
  (void)x, (void)y;                                                \
  return picks && !p.index && !q.index ? r : wrap##S(make(step, p, q, r));
#define UNARY(T, S, name, step, picks) \
  T pl_##name##S(T a) { STEP(T, S, step, name##S(x), NONE, picks) }
#define BINARY(T, S, name, step, result, picks) \
  T pl_##name##S(T a, T b) { STEP(T, S, step, result, peek##S(b), picks) }
#define CONVERSION(T, S, U, R)                                               \
  T pl_from##R##_to##S(U a) {                                                \
    operand p = peek##R(a);                                                  \
    T r = p.value;                                                           \
    return !p.index && (r == a || a != a) ? r : wrap##S(make(PL_COPY, p, NONE, r)); \
  }
#define ROUNDING(T, S, name, step)                \
  T pl_##name##S(T a) {                           \
    operand p = choose##S(a, step, UNBOUNDED);    \
    return p.index ? wrap##S(p.index) : p.value;  \
  }
#define SNAPPING(T, S, name, step) \
  int64_t pl_##name##S(T a) { return integer(choose##S(a, step, UNBOUNDED)); }

#define FUNCTIONS(T, S, TYPE, COMPLEX)                                                      \
  /* The machine's p + sign * q, with a product fused into it where the plain build may do so. */ \
  static T sum##S(operand p, operand q, T sign) {                                           \
    int left = factors[p.index].first, right = factors[q.index].first;                      \
    if (TYPE != 2 && left && (fusion == 1 || !right))                                       \
      return fma##S(machine[left], machine[factors[p.index].second], sign * q.value);       \
    if (TYPE != 2 && right)                                                                 \
      return fma##S(sign * machine[right], machine[factors[q.index].second], p.value);      \
    return sign > 0 ? (T)p.value + (T)q.value : (T)p.value - (T)q.value;                    \
  }                                                                                         \
  BINARY(T, S, add, PL_ADD, sum##S(p, q, 1), 0)                                             \
  BINARY(T, S, sub, PL_SUB, sum##S(p, q, -1), 0)                                            \
  BINARY(T, S, mul, PL_MUL, x * y, 0)                                                       \
  BINARY(T, S, div, PL_DIV, x / y, 0)                                                       \
  BINARY(T, S, rem, PL_REM, fmod##S(x, y), 0)                                               \
  BINARY(T, S, fmod, PL_REM, fmod##S(x, y), 0)                                              \
  BINARY(T, S, neg, PL_NEG, -x, 1)                                                          \
  BINARY(T, S, fmin, PL_MIN, fmin##S(x, y), 1)                                              \
  BINARY(T, S, fmax, PL_MAX, fmax##S(x, y), 1)                                              \
  BINARY(T, S, hypot, PL_HYPOT, hypot##S(x, y), 0)                                          \
  BINARY(T, S, atan2, PL_ATAN2, atan2##S(x, y), 0)                                          \
  UNARY(T, S, fabs, PL_ABS, 1)                                                              \
  UNARY(T, S, sqrt, PL_SQRT, 0)                                                             \
  UNARY(T, S, sin, PL_SIN, 0)                                                               \
  UNARY(T, S, cos, PL_COS, 0)                                                               \
  UNARY(T, S, tan, PL_TAN, 0)                                                               \
  UNARY(T, S, asin, PL_ASIN, 0)                                                             \
  UNARY(T, S, acos, PL_ACOS, 0)                                                             \
  CONVERSION(T, S, float, f)                                                                \
  CONVERSION(T, S, double, )                                                                \
  CONVERSION(T, S, wide, l)                                                                 \
  /* The limits of the type count as constants, so that a check of range grows with the grid. */ \
  T pl_from_integer##S(int is_signed, int64_t high, int64_t low, T converted) {             \
    operand p = high == 0 ? peek_integer(low) : NONE;                                       \
    if (p.index) return wrap##S(make(PL_COPY, p, NONE, (T)p.value));                        \
    if (converted > -LARGE && converted < LARGE) return converted;                          \
    if (high == low >> 63 && (low == INT64_MAX || low == INT64_MIN))                        \
      return wrap##S(computed_constant(converted, TYPE));                                   \
    return wrap##S(from_halves(is_signed, high, low, converted));                           \
  }                                                                                         \
  T pl_atan##S(T a) { STEP(T, S, PL_ATAN2, atan##S(x), known(0, 1), 0) }                    \
  void pl_sincos##S(T a, T *sine, T *cosine) { *sine = pl_sin##S(a), *cosine = pl_cos##S(a); } \
  /* A negative power of ten or two is a way to write a tolerance. */                       \
  T pl_pow##S(T a, T b) {                                                                   \
    if ((a == 10 || a == 2) && b < 0) return wrap##S(computed_constant(pow##S(a, b), TYPE)); \
    STEP(T, S, PL_POW, pow##S(x, y), peek##S(b), 0)                                         \
  }                                                                                         \
  T pl_ldexp##S(T a, int n) {                                                               \
    if (a == 1 && n < 0) return wrap##S(computed_constant(ldexp##S(a, n), TYPE));           \
    STEP(T, S, PL_MUL, ldexp##S(x, n), known(0, ldexpl(1, n)), 0)                           \
  }                                                                                         \
  T pl_scalbn##S(T a, int n) { return pl_ldexp##S(a, n); }                                  \
  T pl_muladd##S(T a, T b, T c) { return pl_add##S(pl_mul##S(a, b), c); }                   \
  /* The shadow of a formula, with the machine's value of the function that it stands for. */ \
  static T as##S(T formula, T value) {                                                      \
    return wrap##S(make(PL_COPY, peek##S(formula), NONE, value));                           \
  }                                                                                         \
  static T own##S(T a) { return peek##S(a).value; }                                         \
  T pl_fma##S(T a, T b, T c) {                                                              \
    return as##S(pl_muladd##S(a, b, c), fma##S(own##S(a), own##S(b), own##S(c)));           \
  }                                                                                         \
  int pl_compare##S(int mask, T a, T b) {                                                   \
    operand p = peek##S(a), q = peek##S(b);                                                 \
    wide x = p.value, y = q.value;                                                          \
    int order = x < y ? LESS : x > y ? GREATER : x == y ? EQUAL : UNORDERED;                \
    if (p.index || q.index) order = decide(PL_COMPARE, mask, p, q, order).value;            \
    return mask & order;                                                                    \
  }                                                                                         \
  static operand choose##S(T a, int step, int detail) {                                     \
    operand p = peek##S(a);                                                                 \
    T x = p.value;                                                                          \
    T r = step == PL_FLOOR ? floor##S(x) : step == PL_CEIL ? ceil##S(x)                     \
        : step == PL_TRUNC ? trunc##S(x) : step == PL_ROUND ? round##S(x)                   \
        : step == PL_RINT ? rint##S(x) : x;                                                 \
    if (!p.index && step != PL_PRINT && !(r < x || r > x)) return (operand){r, 0};          \
    return decide(step, detail | (TYPE == 0 ? IS_FLOAT : 0), p, NONE, r);                   \
  }                                                                                         \
  T pl_unwrap##S(T a, int step) { return choose##S(a, step, 0).value; }                     \
  ROUNDING(T, S, floor, PL_FLOOR)                                                           \
  ROUNDING(T, S, ceil, PL_CEIL)                                                             \
  ROUNDING(T, S, trunc, PL_TRUNC)                                                           \
  ROUNDING(T, S, round, PL_ROUND)                                                           \
  ROUNDING(T, S, rint, PL_RINT)                                                             \
  ROUNDING(T, S, nearbyint, PL_RINT)                                                        \
  SNAPPING(T, S, lround, PL_ROUND)                                                          \
  SNAPPING(T, S, lrint, PL_RINT)                                                            \
  SNAPPING(T, S, llround, PL_ROUND)                                                         \
  SNAPPING(T, S, llrint, PL_RINT)                                                           \
  SNAPPING(T, S, to_integer, PL_TRUNC)                                                      \
  T pl_copysign##S(T a, T b) {                                                              \
    int minus = pl_compare##S(LESS, b, 0) || (pl_compare##S(EQUAL, b, 0) && signbit(own##S(b))); \
    return minus ? pl_neg##S(pl_fabs##S(a), 0) : pl_fabs##S(a);                             \
  }                                                                                         \
  T pl_cabs##S(T _Complex z) { return pl_hypot##S(__real__ z, __imag__ z); }                \
  T pl_carg##S(T _Complex z) { return pl_atan2##S(__imag__ z, __real__ z); }                \
  T _Complex pl_##COMPLEX(T a, T b, T c, T d) {                                             \
    T _Complex z = __builtin_complex(own##S(a), own##S(b)) / __builtin_complex(own##S(c), own##S(d)); \
    T norm = pl_muladd##S(c, c, pl_mul##S(d, d));                                           \
    T real = pl_div##S(pl_muladd##S(a, c, pl_mul##S(b, d)), norm);                          \
    T imaginary = pl_div##S(pl_sub##S(pl_mul##S(b, c), pl_mul##S(a, d)), norm);             \
    return __builtin_complex(as##S(real, __real__ z), as##S(imaginary, __imag__ z));        \
  }

FUNCTIONS(float, f, 0, __divsc3)
FUNCTIONS(double, , 1, __divdc3)
#if LDBL_MANT_DIG == 64
FUNCTIONS(long double, l, 2, __divxc3)
#endif

/* Integers of 64 bits. They are plain until an experiment lets the scale of a grid grow. */
static int is_handle(int64_t a) { return peek_integer(a).index != 0; }

static int64_t exactly(int step, int64_t a, operand b, int rounding) {
  operand result = known(make(step, peek_integer(a), b, 0), 0);
  return integer(decide(rounding, UNBOUNDED, result, NONE, NAN));
}

int64_t pl_integer(int step, int64_t a, int64_t b) {
  enum { ADD, SUB, MUL, SDIV, UDIV, SREM, UREM, SHL, ASHR, LSHR, AND };
  uint64_t x = a, y = b;
  if (!is_handle(a) && !is_handle(b)) {
    switch (step) {
      case ADD: return x + y;
      case SUB: return x - y;
      case MUL: return x * y;
      case SDIV: return a / b;
      case UDIV: return x / y;
      case SREM: return a % b;
      case UREM: return x % y;
      case SHL: return x << (y & 63);
      case ASHR: return a >> (y & 63);
      case LSHR: return x >> (y & 63);
      default: return x & y;
    }
  }
  switch (step) {
    case SHL: return exactly(PL_MUL, a, known(0, ldexpl(1, b)), PL_FLOOR);
    case ASHR: case LSHR: return exactly(PL_DIV, a, known(0, ldexpl(1, b)), PL_FLOOR);
    case AND: /* Only a mask of low bits has a meaning at any size. */
      if (is_handle(b) || (y & (y + 1))) pl_unfollowed();
      return exactly(PL_REM, a, known(0, y + 1), PL_TRUNC) & y;
    default:
      step = step <= MUL ? PL_ADD + step : step <= UDIV ? PL_DIV : PL_REM;
      return exactly(step, a, peek_integer(b), PL_TRUNC);
  }
}

int pl_order(int is_unsigned, int64_t a, int64_t b) {
  if (is_handle(a) || is_handle(b)) {
    int order = decide(PL_COMPARE, 0, peek_integer(a), peek_integer(b), UNORDERED).value;
    return (order == GREATER) - (order == LESS);
  }
  return a == b ? 0 : (is_unsigned ? (uint64_t)a < (uint64_t)b : a < b) ? -1 : 1;
}

int64_t pl_llabs(int64_t a) { return pl_order(0, a, 0) < 0 ? pl_integer(1, 0, a) : a; }
int64_t pl_labs(int64_t a) { return pl_llabs(a); }
int64_t pl_llvm_abs_i64(int64_t a) { return pl_llabs(a); }

int64_t pl_llvm_cttz_i64(int64_t a) {
  int zeros = 0;
  for (; is_handle(a); zeros += 30) {
    int64_t low = exactly(PL_REM, a, known(0, 1 << 30), PL_TRUNC);
    if (low) return zeros + __builtin_ctzll(low);
    a = exactly(PL_DIV, a, known(0, 1 << 30), PL_TRUNC);
  }
  return zeros + (a ? __builtin_ctzll(a) : 64);
}
