"""Anchors in concrete, of any make, to chapter 17 of ACI 318-14 and ACI 318-19."""
