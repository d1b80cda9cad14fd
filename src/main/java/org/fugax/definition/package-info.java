/**
 * The package file: one document to read, edit and write, and its resolution against the compound
 * database. Every error names the file, the line and the key.
 */
package org.fugax.definition;
