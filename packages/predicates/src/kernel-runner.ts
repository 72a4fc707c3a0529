// Runs a kernel as WebAssembly or, where that is forbidden, as the JavaScript that the same source compiles to.
import { acutenessOfLoaded, compareLoadedSlopes, loadCurve, sideOfLoadedCrossing } from "./kernel/host.ts";
import { transfer } from "./kernel/platform.ts";
import * as exactRounding from "./kernel/rounding/host.ts";

type Column = Int32Array | Float64Array | Uint8Array;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { memory: { buffer: ArrayBuffer } } };
  RuntimeError: ErrorConstructor;
};

/** One memory, and the kernel's functions on it. */
export class KernelInstance<Functions> {
  readonly functions: Functions;
  readonly #memory: { buffer: ArrayBuffer } | undefined;

  constructor(functions: Functions, memory?: { buffer: ArrayBuffer }) {
    this.functions = functions;
    this.#memory = memory;
  }

  get byteLength(): number {
    return this.#memory?.buffer.byteLength ?? 0;
  }

  /** Makes a call that takes the given arrays in order, and returns the arrays that it gives. */
  run(inputs: readonly Column[], call: (functions: Functions) => unknown): Column[] {
    const outputs: Column[] = [];
    transfer.inputs = [...inputs];
    transfer.outputs = outputs;
    try {
      call(this.functions);
      return outputs;
    } catch (error) {
      // The runtime traps in this way when the system refuses it more memory.
      if (this.#memory && error instanceof WebAssembly.RuntimeError && /unreachable/.test(error.message))
        refuseSize();
      throw error;
    } finally {
      transfer.inputs = [];
      transfer.outputs = [];
    }
  }
}

function refuseSize(): never {
  throw new RangeError(
    "the linework needs more memory than the kernel has (at most 4 GiB); " +
      'ask for the faces around points, or let the "manyfaces" command cut it into tiles with --memory',
  );
}

/** For tests, which run every build. `compiled` replaces a kernel's bytes, by its name. */
export const kernelSettings: { forbidsWebAssembly: boolean; compiled: Record<string, Uint8Array> } = {
  forbidsWebAssembly: false,
  compiled: {},
};

/** A byte below 90 is one character, counted from "#". Before that, "}" adds 90 to it and "~" 180. */
function decode(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 35;
    bytes[length++] = digit < 90 ? digit : 90 * (digit - 89) + text.charCodeAt(++at) - 35;
  }
  return bytes.subarray(0, length);
}

export class Kernel<Functions extends { resetMemory(): void }> {
  /** An instance that has grown beyond this is left to the garbage collector, since its memory cannot shrink. */
  static mostKeptBytes = 2 ** 24;
  readonly #name: string;
  readonly #source: Functions;
  readonly #binary: string;
  readonly #host: () => object;
  /** Null once compiling or instantiating has failed. */
  #module: object | null | undefined;
  #spare: KernelInstance<Functions> | undefined;

  /**
   * @param source - The kernel's entry module, and `binary` what that compiles to, as text for `decode`.
   * @param host - Gives the functions that it imports, besides the last stages that most kernels need.
   */
  constructor(name: string, source: Functions, binary: string, host = () => ({})) {
    this.#name = name;
    this.#source = source;
    this.#binary = binary;
    this.#host = host;
  }

  /** Runs a call that leaves nothing behind in the kernel's memory. See `KernelInstance.run`. */
  run(inputs: readonly Column[], call: (functions: Functions) => unknown): Column[] {
    const instance = (!kernelSettings.forbidsWebAssembly && this.#spare) || this.open();
    this.#spare = undefined;
    instance.functions.resetMemory();
    const outputs = instance.run(inputs, call);
    if (instance.byteLength > 0 && instance.byteLength <= Kernel.mostKeptBytes) this.#spare = instance;
    return outputs;
  }

  /**
   * An instance for a structure that outlives a call. The garbage collector frees it.
   * @param isSmall - Asks for the JavaScript build, which needs no memory of its own.
   */
  open(isSmall = false): KernelInstance<Functions> {
    const module = isSmall || kernelSettings.forbidsWebAssembly ? null : this.#compiled();
    try {
      if (module) return this.#instantiate(module);
    } catch (error) {
      // Each memory reserves gigabytes of address space, which a browser or `ulimit -v` may have run out of.
      // Each further attempt would cost several garbage collections.
      if (!(error instanceof RangeError)) throw error;
      this.#module = null;
    }
    return new KernelInstance(this.#source);
  }

  #instantiate(module: object): KernelInstance<Functions> {
    const platform = {
      refuseSize,
      inputLength: () => transfer.inputs[0].length,
      copyInput(address: number) {
        const { buffer, byteOffset, byteLength } = transfer.inputs.shift() as Column;
        new Uint8Array(exports.memory.buffer).set(
          new Uint8Array(buffer, byteOffset, byteLength),
          address >>> 0,
        );
      },
      copyOutput(address: number, length: number, entrySize: number) {
        const Type = entrySize === 1 ? Uint8Array : entrySize === 4 ? Int32Array : Float64Array;
        transfer.outputs.push(new Type(exports.memory.buffer, address >>> 0, length).slice());
      },
    };
    const { exports } = new WebAssembly.Instance(module, {
      platform,
      host: {
        acutenessOfLoaded,
        compareLoadedSlopes,
        loadCurve,
        sideOfLoadedCrossing,
        ...exactRounding,
        ...this.#host(),
      },
    });
    return new KernelInstance(exports as unknown as Functions, exports.memory);
  }

  #compiled(): object | null {
    try {
      if (this.#module === undefined)
        this.#module = new WebAssembly.Module(kernelSettings.compiled[this.#name] ?? decode(this.#binary));
    } catch {
      // A Content-Security-Policy or the runtime forbids it.
      this.#module = null;
    }
    return this.#module;
  }
}
