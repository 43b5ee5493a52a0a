/** All that users can ask of the application, in Java types. */
package org.flexgrid.pce.app.service;
