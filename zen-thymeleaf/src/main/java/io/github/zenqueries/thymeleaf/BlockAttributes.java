package io.github.zenqueries.thymeleaf;

import io.github.zenqueries.Block;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.util.ProcessorConfigurationUtils;

/**
 * Reads {@code zen:disabled} and {@code zen:dangerously-enabled} off the open elements, when {@link
 * Rendering} is asked whether a statement may run. No state is kept, so there is nothing to undo
 * when a template throws.
 */
final class BlockAttributes {
  /** Marks the processor of these attributes, which identifies them under any dialect prefix. */
  interface Processor {}

  static final Map<String, Block> BLOCKS =
      Map.of("disabled", Block.DISABLED, "dangerously-enabled", Block.ENABLED);

  private BlockAttributes() {}

  /** The block that the elements ask for, or null if none does. An escape hatch wins over a ban. */
  static @Nullable Block inForce(List<IProcessableElementTag> openElements) {
    Block found = null;
    for (IProcessableElementTag element : openElements) {
      for (IAttribute attribute : element.getAllAttributes()) {
        Block block =
            BLOCKS.get(attribute.getAttributeDefinition().getAttributeName().getAttributeName());
        if (block != null && found != Block.ENABLED && isOurs(attribute)) {
          found = block;
        }
      }
    }
    return found;
  }

  static boolean isProcessedBy(IAttribute attribute, Class<?> processorType) {
    return attribute.getAttributeDefinition().getAssociatedProcessors().stream()
        .anyMatch(
            processor -> processorType.isInstance(ProcessorConfigurationUtils.unwrap(processor)));
  }

  static boolean isOurs(IAttribute attribute) {
    return isProcessedBy(attribute, Processor.class);
  }
}
