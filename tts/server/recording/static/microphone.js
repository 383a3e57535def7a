// The microphone, without the processing that browsers apply for calls: it removes weak consonants.
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
const LEAD_SECONDS = 0.25; // kept from before the key, for a reader who starts at once
const TAIL_SECONDS = 0.25; // and after it

export class Microphone {
  #blocks = [];
  #length = 0; // samples in the blocks
  #recording = false;
  #peak = 0;

  static async open() {
    const stream = await navigator.mediaDevices.getUserMedia({ audio: UNPROCESSED });
    const context = new AudioContext();
    await context.audioWorklet.addModule("/static/capture.js");
    const capture = new AudioWorkletNode(context, "capture", {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: "explicit",
    });
    context.createMediaStreamSource(stream).connect(capture);
    return new Microphone(context, capture, stream);
  }

  constructor(context, capture, stream) {
    this.context = context;
    this.stream = stream;
    capture.port.onmessage = ({ data }) => this.#receive(data);
  }

  get seconds() {
    return this.#length / this.context.sampleRate;
  }

  #receive(samples) {
    this.#blocks.push(samples);
    this.#length += samples.length;
    for (const sample of samples) this.#peak = Math.max(this.#peak, Math.abs(sample));
    while (!this.#recording && this.seconds > LEAD_SECONDS) {
      this.#length -= this.#blocks.shift().length;
    }
  }

  // The highest level since the last call, in dB of full scale.
  readPeak() {
    const decibels = 20 * Math.log10(this.#peak + 1e-6);
    this.#peak = 0;
    return decibels;
  }

  async start() {
    this.#recording = true;
    await this.context.resume();
  }

  cancel() {
    this.#recording = false;
  }

  // The take, as 32-bit floats.
  async stop() {
    await new Promise((resolve) => setTimeout(resolve, 1000 * TAIL_SECONDS));
    this.#recording = false;
    return new Blob(this.#blocks);
  }
}
