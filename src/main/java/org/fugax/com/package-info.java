/**
 * COM for the objects of {@code capeopen}: vtables, IDispatch, VARIANTs and HRESULTs, through JNA.
 * It is marshalling alone. {@code fugax.dll} enters by {@code Server}; {@code ComInterface} is the
 * one table of interfaces.
 */
package org.fugax.com;
