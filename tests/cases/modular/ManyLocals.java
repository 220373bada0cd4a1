// expect ManyLocals.run verified
// A loop that writes many locals, around a call that writes a field which the proof has no use for.

class ManyLocals {
    private static int calls;

    private static void count() /*: ensures "True" */ {
        calls++;
    }

    public static void run(int n) {
        for (int i = 0; i < n; i++) {
            int a0=0, a1=0, a2=0, a3=0, a4=0, a5=0, a6=0, a7=0, a8=0, a9=0, a10=0, a11=0, a12=0,
                a13=0, a14=0, a15=0, a16=0, a17=0, a18=0, a19=0, a20=0, a21=0, a22=0, a23=0, a24=0,
                a25=0, a26=0, a27=0, a28=0, a29=0, a30=0, a31=0, a32=0, a33=0, a34=0, a35=0, a36=0,
                a37=0, a38=0, a39=0, a40=0, a41=0, a42=0, a43=0, a44=0, a45=0, a46=0, a47=0, a48=0,
                a49=0, a50=0, a51=0, a52=0, a53=0, a54=0, a55=0, a56=0, a57=0, a58=0, a59=0, a60=0,
                a61=0, a62=0, a63=0, a64=0, a65=0, a66=0, a67=0, a68=0, a69=0, a70=0, a71=0, a72=0,
                a73=0, a74=0, a75=0, a76=0, a77=0, a78=0, a79=0, a80=0;
            count();
        }
    }
}
