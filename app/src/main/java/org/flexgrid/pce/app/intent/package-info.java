/** Turns connections into intents and flow rules, and the intents of other applications into connections. */
package org.flexgrid.pce.app.intent;
