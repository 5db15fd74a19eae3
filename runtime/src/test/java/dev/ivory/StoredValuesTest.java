package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Serialization, and the promise that what a release stored opens in every later one. */
class StoredValuesTest {
  static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @Property(seed = "40", tries = 300)
  void valuesSurviveSerialization(@ForAll Random random) throws Exception {
    Ratio value = RandomValues.any(random);
    assertEquals(value, read(write(value)));
  }

  @Property(seed = "41", tries = 5000)
  void alteredBytesGiveAValidValueOrAnException(@ForAll Random random) throws IOException {
    byte[] bytes = write(RandomValues.any(random));
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(bytes.length);
      bytes[at] = (byte) (random.nextBoolean() ? random.nextInt() : bytes[at] + 1);
    }
    Object read;
    try {
      read = read(bytes);
    } catch (IOException | ClassNotFoundException refused) {
      return;
    } catch (RuntimeException refusedByTheStream) {
      assertTrue(refusedByTheStream.getStackTrace()[0].getClassName().startsWith("java.io."));
      return;
    }
    if (read instanceof Ratio value) {
      assertEquals(value, Ratio.parse(value.toSExpression()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2", "√2", "i", "h₀", "x", "1/x"})
  void noStreamMakesAValueDirectly(String text) throws IOException {
    Class<?> type = Ratio.parse(text).getClass();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(HexFormat.of().parseHex("aced00057372"));
      out.writeUTF(type.getName());
      out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
      out.write(HexFormat.of().parseHex("0200007870"));
    }
    assertThrows(ObjectStreamException.class, () -> read(bytes.toByteArray()));
  }

  /** Rows are never changed or removed: each is what some release wrote. */
  @ParameterizedTest
  @CsvFileSource(resources = "/stored-values.tsv", delimiter = '\t', numLinesToSkip = 1)
  void storedSamplesOpen(String type, String infix, String list, String serialized)
      throws Exception {
    Ratio value = Ratio.parse(infix);
    assertInstanceOf(Class.forName("dev.ivory." + type), value);
    assertEquals(infix, value.toString());
    assertEquals(list, value.toSExpression());
    assertEquals(value, Ratio.parse(list));
    assertEquals(value, read(Base64.getDecoder().decode(serialized)));
  }
}
