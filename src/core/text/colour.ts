import kleur from 'kleur';

// Text is always painted. `output.ts` takes the colour off for a stream that wants none, as only it knows the stream.
kleur.enabled = true;

export { kleur as colour };
