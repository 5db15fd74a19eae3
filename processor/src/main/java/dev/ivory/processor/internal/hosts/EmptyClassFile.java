package dev.ivory.processor.internal.hosts;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a synthetic class without members (JVMS 4.1), which only an incremental builder reads. */
final class EmptyClassFile {
  private static final int JAVA_8 = 52;
  private static final int UTF8_ENTRY = 1;
  private static final int CLASS_ENTRY = 7;
  private static final int FINAL_SUPER_SYNTHETIC = 0x1030;
  private static final int SYNTHETIC_ANNOTATION = 0x3600;
  private static final String OBJECT = "java/lang/Object";

  private EmptyClassFile() {}

  /** A class whose constant pool names some others. */
  static void writeReferring(OutputStream file, String name, List<String> others)
      throws IOException {
    List<String> classes = new ArrayList<>(List.of(name, OBJECT));
    classes.addAll(others);
    try (DataOutputStream out = new DataOutputStream(file)) {
      writePool(out, classes, List.of());
      // The class and its parent; then no interfaces, fields, methods or attributes.
      writeShorts(out, FINAL_SUPER_SYNTHETIC, 2, 4, 0, 0, 0, 0);
    }
  }

  /** An annotation type that is retained only in source, and whose bytes change with some texts. */
  static void writeSourceAnnotation(OutputStream file, String name, List<String> texts)
      throws IOException {
    List<String> all =
        new ArrayList<>(
            List.of(
                "RuntimeVisibleAnnotations",
                "Ljava/lang/annotation/Retention;",
                "value",
                "Ljava/lang/annotation/RetentionPolicy;",
                "SOURCE"));
    all.addAll(texts);
    try (DataOutputStream out = new DataOutputStream(file)) {
      writePool(out, List.of(name, OBJECT, "java/lang/annotation/Annotation"), all);
      // The class, its parent and its one interface; no fields or methods; one attribute.
      writeShorts(out, SYNTHETIC_ANNOTATION, 2, 4, 1, 6, 0, 0, 1, 7);
      // Its 13 bytes hold one annotation with one member, an enum constant (JVMS 4.7.16).
      out.writeInt(13);
      writeShorts(out, 1, 8, 1, 9);
      out.writeByte('e');
      writeShorts(out, 10, 11);
    }
  }

  /** The classes get the even entries from 2 on, and the texts follow them. */
  private static void writePool(DataOutputStream out, List<String> classes, List<String> texts)
      throws IOException {
    out.writeInt(0xCAFEBABE);
    out.writeInt(JAVA_8);
    out.writeShort(2 * classes.size() + texts.size() + 1);
    for (int k = 0; k < classes.size(); k++) {
      out.writeByte(UTF8_ENTRY);
      out.writeUTF(classes.get(k));
      out.writeByte(CLASS_ENTRY);
      out.writeShort(2 * k + 1);
    }
    for (String text : texts) {
      out.writeByte(UTF8_ENTRY);
      out.writeUTF(text);
    }
  }

  private static void writeShorts(DataOutputStream out, int... items) throws IOException {
    for (int item : items) {
      out.writeShort(item);
    }
  }
}
