package dev.laboras.cil.image;

import dev.laboras.cil.flags.RuntimeFlags;

/**
 * The fields of an image's headers that do not follow from its content. A ReadyToRun image reads as
 * the IL-only image that it was made from.
 *
 * @param runtimeFlags a combination of {@link RuntimeFlags}
 * @param runtimeVersion the version string of the metadata
 * @param characteristics the COFF flags, less the one for a DLL
 * @param librarySubsystem the subsystem that a library names; the kind of a program decides its own
 * @param strongNameSize the room left for a signing tool to fill
 */
public record ImageSettings(
    Machine machine,
    int runtimeFlags,
    String runtimeVersion,
    int characteristics,
    int dllCharacteristics,
    int librarySubsystem,
    long imageBase,
    int fileAlignment,
    long stackReserve,
    int strongNameSize) {

  private static final int CONSOLE_SUBSYSTEM = 3;

  /** IL that runs on any processor, as C# compilers write it. */
  public static final ImageSettings ANY_CPU =
      new ImageSettings(
          Machine.I386,
          RuntimeFlags.IL_ONLY,
          "v4.0.30319",
          0x22,
          0x8540,
          CONSOLE_SUBSYSTEM,
          0x400000,
          0x200,
          0x100000,
          0);

  /** Returns these settings for another processor. */
  public ImageSettings withMachine(Machine other) {
    return with(other, runtimeFlags);
  }

  /** Returns these settings with other {@link RuntimeFlags}. */
  public ImageSettings withRuntimeFlags(int flags) {
    return with(machine, flags);
  }

  private ImageSettings with(Machine newMachine, int newFlags) {
    return new ImageSettings(
        newMachine,
        newFlags,
        runtimeVersion,
        characteristics,
        dllCharacteristics,
        librarySubsystem,
        imageBase,
        fileAlignment,
        stackReserve,
        strongNameSize);
  }
}
