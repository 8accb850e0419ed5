// Echo and reverberation. Each adds what a signal excites to a pair of channels.

/** In seconds. They share no factor, so their repeats do not pile up. */
const COMB_DELAYS = [0.0297, 0.0331, 0.0371, 0.0411, 0.0437, 0.0479];
const DIFFUSER_DELAYS = [0.0051, 0.0077, 0.0017];
/** How much longer the delays of the second channel are, which makes the sound wide. */
const SPREAD = 1.037;
/** The share of each repeat that gets past a one-pole filter, which dulls it. */
const BRIGHTNESS = 0.55;
/** Too quiet to hear, and it keeps a dying signal out of the numbers that are slow to work with. */
const FLOOR = 1e-12;

function addComb(input: Float32Array, output: Float32Array, delay: number, feedback: number): void {
  const line = new Float32Array(Math.round(delay));
  let dulled = 0;
  for (let i = 0, at = 0; i < input.length; i++) {
    output[i] += line[at];
    dulled += (line[at] - dulled) * BRIGHTNESS;
    line[at] = input[i] + dulled * feedback + FLOOR;
    if (++at === line.length) at = 0;
  }
}

function diffuse(samples: Float32Array, delay: number): void {
  const line = new Float32Array(Math.round(delay));
  for (let i = 0, at = 0; i < samples.length; i++) {
    const entering = samples[i] + line[at] * 0.6;
    samples[i] = line[at] - entering * 0.6;
    line[at] = entering;
    if (++at === line.length) at = 0;
  }
}

/** `decay` is the seconds in which it falls by 60 dB. */
export function addReverb(
  input: Float32Array,
  channels: readonly Float32Array[],
  decay: number,
  rate: number,
): void {
  channels.forEach((channel, side) => {
    const stretch = side === 0 ? 1 : SPREAD;
    const wet = new Float32Array(input.length);
    for (const delay of COMB_DELAYS) {
      addComb(input, wet, delay * stretch * rate, 0.001 ** ((delay * stretch) / decay));
    }
    for (const delay of DIFFUSER_DELAYS) diffuse(wet, delay * stretch * rate);
    for (let i = 0; i < wet.length; i++) channel[i] += wet[i] / COMB_DELAYS.length;
  });
}

/** The repeats go from side to side. `delay` is in samples. */
export function addEcho(
  input: Float32Array,
  channels: readonly Float32Array[],
  delay: number,
): void {
  for (let repeat = 1; repeat <= 4; repeat++) {
    const channel = channels[repeat % channels.length];
    const offset = Math.round(repeat * delay);
    const gain = 0.45 ** (repeat - 1);
    for (let i = offset; i < channel.length; i++) channel[i] += input[i - offset] * gain;
  }
}
