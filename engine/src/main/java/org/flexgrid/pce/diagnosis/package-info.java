/** Says why a demand is blocked, and what would help. */
package org.flexgrid.pce.diagnosis;
