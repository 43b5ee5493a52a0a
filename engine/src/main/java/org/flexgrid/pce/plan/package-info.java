/** A problem, the slots and ports that are taken, and a plan with its lightpaths and blocked demands. */
package org.flexgrid.pce.plan;
