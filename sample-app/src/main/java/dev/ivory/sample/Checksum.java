package dev.ivory.sample;

import dev.ivory.IvoryCheck;
import dev.ivory.IvoryDefine;

/** A CRC of four bits a step, whose table was here before Ivory. The build checks every entry. */
@IvoryDefine("crc(c, n) = n = 0 ? c : crc(xor(c >> 1, (c & 1)*0xEDB88320), n - 1)")
final class Checksum {
  @IvoryCheck("table(b, 0, 15, crc(b, 4))")
  private static final int[] TABLE = {
    0x00000000, 0x1DB71064, 0x3B6E20C8, 0x26D930AC, 0x76DC4190, 0x6B6B51F4, 0x4DB26158, 0x5005713C,
    0xEDB88320, 0xF00F9344, 0xD6D6A3E8, 0xCB61B38C, 0x9B64C2B0, 0x86D3D2D4, 0xA00AE278, 0xBDBDF21C
  };

  private Checksum() {}

  static int crc32(byte[] bytes) {
    int crc = -1;
    for (byte next : bytes) {
      crc ^= next & 0xFF;
      crc = (crc >>> 4) ^ TABLE[crc & 15];
      crc = (crc >>> 4) ^ TABLE[crc & 15];
    }
    return ~crc;
  }
}
