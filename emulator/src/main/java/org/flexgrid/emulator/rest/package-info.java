/** The routes that load a network, inflict faults and show the light. */
package org.flexgrid.emulator.rest;
