/** What is put on the boot class path of the controller's JVM. */
package org.flexgrid.pce.sandbox.boot;
