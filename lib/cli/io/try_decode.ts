/** Strict decoding by the platform. */

/** `bytes` as text in one of the platform's encodings, or undefined if they are not valid in it. */
export function tryDecode(bytes: Uint8Array, label: string, keepBom = false): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: keepBom }).decode(bytes);
  } catch {
    return undefined;
  }
}
