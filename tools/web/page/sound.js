// Sound. The browser mixes it, and follows the output device.

let context;

/** A browser allows sound only from a tap or a key, and a phone takes it away again for a call. */
export function connect() {
  const allow = () => {
    if (navigator.userActivation?.hasBeenActive === false || !window.AudioContext) return;
    context ??= new AudioContext();
    if (context.state !== "running") context.resume().catch(() => {});
  };
  for (const kind of ["pointerup", "touchend", "keydown"]) addEventListener(kind, allow, { capture: true });
}

export function play(samples, rate, volume) {
  if (!context || document.hidden) return;
  // A pack's sound may have a rate that no browser takes, so it is played faster or slower instead.
  const buffer = context.createBuffer(1, samples.length, context.sampleRate);
  buffer.getChannelData(0).set(samples);
  const source = new AudioBufferSourceNode(context, { buffer, playbackRate: rate / context.sampleRate });
  source.connect(new GainNode(context, { gain: volume })).connect(context.destination);
  source.start();
}
