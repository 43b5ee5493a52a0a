/** Reads JSON and XML into elements that know their file and line, so that every error can name them. */
package org.flexgrid.pce.format;
