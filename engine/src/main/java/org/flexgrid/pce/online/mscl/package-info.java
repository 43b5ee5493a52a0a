/** The policy that loses the least capacity. */
package org.flexgrid.pce.online.mscl;
