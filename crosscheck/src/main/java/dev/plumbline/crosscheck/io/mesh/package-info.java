/**
 * The silhouettes of meshes. {@code StlReader} reads triangles, as text or binary. {@code
 * ObjReader} reads faces of any size, and {@code MeshFace} cuts them up.
 */
package dev.plumbline.crosscheck.io.mesh;
