import boldUrl from "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?inline";
import regularUrl from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline";

export const REGULAR = bytesOf(regularUrl);
export const BOLD = bytesOf(boldUrl);

function bytesOf(dataUrl: string): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
