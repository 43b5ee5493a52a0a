package org.flexgrid.pce.app.inventory;

import java.util.List;
import java.util.Optional;
import org.onosproject.net.resource.ResourceConsumerId;

/** What our own connections take, as the store has it now. */
public interface OwnClaims {
    boolean hasRule(CrossConnect rule);

    /** Empty where no connection reserves under this consumer. */
    Optional<List<? extends Claim>> claimsOf(ResourceConsumerId consumer);
}
