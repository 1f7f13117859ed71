package org.tektonik.contract.api;

import org.tektonik.contract.accession.AccessionExporting;
import org.tektonik.contract.accession.AccessionHistory;
import org.tektonik.contract.accession.AccessionKeeping;
import org.tektonik.contract.accession.AccessionReading;
import org.tektonik.contract.accession.AccessionUpdating;
import org.tektonik.contract.appraisal.AppraisalHistory;
import org.tektonik.contract.appraisal.AppraisalKeeping;
import org.tektonik.contract.appraisal.AppraisalReading;
import org.tektonik.contract.authority.AuthorityHistory;
import org.tektonik.contract.authority.AuthorityKeeping;
import org.tektonik.contract.authority.AuthorityReading;
import org.tektonik.contract.authority.MadsExporting;
import org.tektonik.contract.authority.RoleKeeping;
import org.tektonik.contract.provenance.ProvenanceHistory;
import org.tektonik.contract.provenance.ProvenanceKeeping;
import org.tektonik.contract.provenance.ProvenanceReading;

/** For appraisal and accessioning (§6.4.8). */
public interface BewertungApi
        extends ProvenanceReading,
                ProvenanceKeeping,
                AppraisalReading,
                AppraisalKeeping,
                AccessionReading,
                AccessionUpdating,
                AccessionKeeping,
                AuthorityReading,
                AuthorityKeeping,
                RoleKeeping,
                ProvenanceHistory,
                AppraisalHistory,
                AccessionHistory,
                AuthorityHistory,
                MadsExporting,
                AccessionExporting {}
