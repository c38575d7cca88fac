/**
 * The silhouettes of meshes. {@code StlReader} reads triangles, as text or binary. {@code
 * ObjReader} reads faces of any size, and {@code MeshFace} cuts them up, into a fan or by {@code
 * PlaneTriangulation}.
 */
package dev.plumbline.crosscheck.io.mesh;
