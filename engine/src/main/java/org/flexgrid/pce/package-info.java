/** What every layer shares: the error that users see, the limits on input, and the wording of messages. */
package org.flexgrid.pce;
