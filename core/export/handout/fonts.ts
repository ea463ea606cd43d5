import boldUrl from "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?inline";
import regularUrl from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline";
import { bytesOfDataUrl } from "../../support/binary";

export const REGULAR = bytesOfDataUrl(regularUrl);
export const BOLD = bytesOfDataUrl(boldUrl);
