package org.tektonik.contract.api;

import org.tektonik.contract.container.ContainerHistory;
import org.tektonik.contract.container.ContainerPrinting;
import org.tektonik.contract.container.ContainerReading;
import org.tektonik.contract.container.ContainerWriting;
import org.tektonik.contract.container.Shelving;

/** For stack management (§6.4.4). */
public interface MagazinverwaltungApi
        extends ContainerReading, ContainerWriting, Shelving, ContainerPrinting, ContainerHistory {}
