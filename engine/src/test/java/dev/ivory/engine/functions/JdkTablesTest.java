package dev.ivory.engine.functions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.internal.integers.Budget;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Algorithms built on Ivory's tables give what the JDK's own give. */
class JdkTablesTest {
  private final Random random = new Random(13);

  /** Integer tables must fit a tenth of the standard budget. */
  private static int[] ints(String expression, String... definitions) {
    return Arrays.stream(
            Evaluated.of(
                    FieldType.of("int", 1), expression, 0, Budget.times(1).share(10), definitions)
                .longs())
        .mapToInt(Math::toIntExact)
        .toArray();
  }

  private byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"0xEDB88320", "0x82F63B78"})
  void crcBySlicesOfEight(String polynomial) {
    int[] tables =
        ints(
            "int(flatten(table(s, 1, 8, table(b, 0, 255, crc(b, 8s)))))",
            "crc(c, n) = n = 0 ? c : crc(xor(c >> 1, (c & 1)*" + polynomial + "), n - 1)");
    ByteBuffer data = ByteBuffer.wrap(bytes(1 << 15)).order(java.nio.ByteOrder.LITTLE_ENDIAN);
    int crc = -1;
    while (data.hasRemaining()) {
      long word = data.getLong() ^ Integer.toUnsignedLong(crc);
      crc = 0;
      for (int k = 0; k < 8; k++) {
        crc ^= tables[256 * (7 - k) + (int) ((word >>> (8 * k)) & 255)];
      }
    }
    Checksum peer = polynomial.equals("0xEDB88320") ? new CRC32() : new CRC32C();
    peer.update(data.rewind());
    assertEquals((int) peer.getValue(), ~crc);
  }

  @Test
  void sha256() throws GeneralSecurityException {
    int[] start = ints("int(floor(2^32*sqrt(prime(table(k, 1, 8, k)))))");
    int[] rounds = ints("table(k, 1, 64, int(floor(2^32*mod(cbrt(prime(k)), 1))))");
    byte[] message = bytes(55);
    int[] w = new int[64];
    ByteBuffer.allocate(64)
        .put(message)
        .put((byte) 0x80)
        .putLong(8 * 55)
        .rewind()
        .asIntBuffer()
        .get(w, 0, 16);
    int[] v = start.clone();
    for (int t = 0; t < 64; t++) {
      if (t >= 16) {
        w[t] =
            w[t - 16]
                + w[t - 7]
                + (mixed(w[t - 15], 7, 18) ^ (w[t - 15] >>> 3))
                + (mixed(w[t - 2], 17, 19) ^ (w[t - 2] >>> 10));
      }
      int first =
          v[7] + mixed(v[4], 6, 11, 25) + ((v[4] & v[5]) ^ (~v[4] & v[6])) + rounds[t] + w[t];
      int second = mixed(v[0], 2, 13, 22) + ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
      v = new int[] {first + second, v[0], v[1], v[2], v[3] + first, v[4], v[5], v[6]};
    }
    ByteBuffer peer = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(message));
    for (int k = 0; k < 8; k++) {
      assertEquals(peer.getInt(), start[k] + v[k]);
    }
  }

  private static int mixed(int word, int... distances) {
    return Arrays.stream(distances)
        .map(distance -> Integer.rotateRight(word, distance))
        .reduce(0, (a, b) -> a ^ b);
  }

  @Test
  void aes() throws GeneralSecurityException {
    String[] field = {
      "twice(a) = xor(a << 1, (a >> 7)*0x11B)",
      "times(a, b) = b = 0 ? 0 : xor((b & 1)*a, times(twice(a), b >> 1))",
      "power(a, n) = n = 0 ? 1 : times(power(times(a, a), n >> 1), n & 1 = 1 ? a : 1)",
      "affine(b) = xor(0x63, xor(table(k, 0, 4, (b*0x101 >> 8 - k) & 255)))"
    };
    int[] box = ints("table(a, 0, 255, affine(power(a, 254)))", field);
    int[] twice = ints("table(a, 0, 255, twice(a))", field);
    int[] constants = ints("table(k, 0, 9, power(2, k))", field);
    byte[] secret = bytes(16);
    Cipher peer = Cipher.getInstance("AES/CBC/NoPadding");
    for (int block = 0; block < 20; block++) {
      byte[] plain = bytes(16);
      int[] key = IntStream.range(0, 16).map(k -> secret[k] & 255).toArray();
      int[] state = IntStream.range(0, 16).map(k -> (plain[k] & 255) ^ key[k]).toArray();
      for (int round = 0; round < 10; round++) {
        int[] s = IntStream.range(0, 16).map(k -> box[state[(k + 4 * (k % 4)) % 16]]).toArray();
        for (int k = 0; k < 16; k++) {
          key[k] ^=
              k < 4 ? box[key[12 + (k + 1) % 4]] ^ (k == 0 ? constants[round] : 0) : key[k - 4];
          int column = s[k & 12] ^ s[(k & 12) + 1] ^ s[(k & 12) + 2] ^ s[(k & 12) + 3];
          state[k] =
              key[k] ^ s[k] ^ (round == 9 ? 0 : column ^ twice[s[k] ^ s[(k & 12) + (k + 1) % 4]]);
        }
      }
      peer.init(
          Cipher.ENCRYPT_MODE,
          new SecretKeySpec(secret, "AES"),
          new javax.crypto.spec.IvParameterSpec(new byte[16]));
      byte[] expected = peer.doFinal(plain);
      assertArrayEquals(IntStream.range(0, 16).map(k -> expected[k] & 255).toArray(), state);
    }
  }

  @Test
  void powersModuloAPrime() {
    assertArrayEquals(
        IntStream.iterate(1, power -> power * 49 % 12_289).limit(1024).toArray(),
        ints("table(k, 0, 1023, modPow(49, k, 12289))"));
  }
}
