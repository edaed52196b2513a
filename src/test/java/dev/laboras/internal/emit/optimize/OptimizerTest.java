package dev.laboras.internal.emit.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.laboras.cil.member.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptimizerTest {
  @Test
  void eachPassFeedsTheNext() {
    Listing listing =
        new Listing(
            "ldc 1; ldc 2; bgt a; ldarg 0; brtrue b; call self; br end; b:; call other; br end;"
                + " a:; ldc 9; end:; ret");
    List<Method> tailCallees = Optimizer.optimize(listing.body, Listing.method("self"));
    assertEquals(
        "new:; ldarg 0; brtrue b; starg 1; starg 0; br new; b:; call other; ret; a:; end:",
        listing.toString());
    assertEquals(List.of(Listing.method("other")), tailCallees);
  }
}
