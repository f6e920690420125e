(* The whole replay, and the theorem that it is sound. *)
Require Import Bool PeanoNat BinNat List.
Require Import Specification Faces Domination Steps Lists Graphs.
Import ListNotations.

(* An end of the deformation, with the dominations that shrink it. *)
Inductive given :=
| Listed (faces : list face) (dominations : list (N * face))
| Graph (graph : list face) (dominations : list (N * face)) (left : list face).

Definition meaning (e : given) : family :=
  match e with Listed faces _ => span faces | Graph graph _ _ => flag graph end.

Definition shrink d (e : given) : option (list face) :=
  match e with
  | Listed faces dominations => shrink_list d faces dominations
  | Graph graph dominations rest =>
      if shrink_graph d graph dominations rest then Some rest else None
  end.

Lemma shrink_sound d e rest : shrink d e = Some rest -> deforms d (meaning e) (span rest).
Proof.
  destruct e; [apply shrink_list_sound|]. now intros [S%shrink_graph_sound <-]%accepted.
Qed.

Definition replay d (source : given) (steps : list step) (target : given) : bool :=
  match shrink d source, shrink d target with
  | Some first, Some last => replay_steps d first steps last
  | _, _ => false
  end.

Theorem replay_sound d source steps target :
  replay d source steps target = true -> deforms d (meaning source) (meaning target).
Proof.
  unfold replay. destruct (shrink d source) as [first|] eqn:S; [|easy].
  destruct (shrink d target) as [last|] eqn:T; [|easy].
  apply shrink_sound in S, T. intros R%replay_steps_sound; [|apply (deforms_fits _ _ _ S)].
  eauto using by_transitivity, by_symmetry.
Qed.
